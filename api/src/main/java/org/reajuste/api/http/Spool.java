package org.reajuste.api.http;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * A request's body, drained into a nameless temporary file as fast as it comes. Most clients send a whole batch before
 * they read any answer; if the server read only as fast as it could write, each would wait for the other forever.
 */
final class Spool extends InputStream {
    private static final int BLOCK = 1 << 16;

    private final FileChannel file = FileChannel.open(
            Files.createTempFile("reajuste", null),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    private final Thread drain;
    private long written;
    private long read;
    private boolean ended;
    private @Nullable IOException failure;

    Spool(InputStream body) throws IOException {
        drain = new Thread(() -> drain(body), "spool");
        drain.setDaemon(true);
        drain.start();
    }

    private void drain(InputStream body) {
        byte[] block = new byte[BLOCK];
        try {
            for (int count = body.read(block); count >= 0; count = body.read(block)) {
                append(ByteBuffer.wrap(block, 0, count));
            }
            end(null);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            end(new IOException(e));
        }
    }

    private synchronized void append(ByteBuffer bytes) throws IOException {
        // Once the reader has caught up, the file is used again from its start.
        if (read == written) {
            read = 0;
            written = 0;
        }
        while (bytes.hasRemaining()) {
            written += file.write(bytes, written);
        }
        notifyAll();
    }

    private synchronized void end(@Nullable IOException why) {
        failure = why;
        ended = true;
        notifyAll();
    }

    @Override
    public synchronized int read(byte[] into, int from, int length) throws IOException {
        try {
            while (read == written && !ended) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(e);
        }
        if (read == written) {
            if (failure != null) {
                throw failure;
            }
            return -1;
        }
        int count = file.read(ByteBuffer.wrap(into, from, Math.min(length, available())), read);
        read += count;
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public synchronized int available() {
        return (int) Math.min(Integer.MAX_VALUE, written - read);
    }

    /** Waits for the draining to stop, since the container reuses a request once it is answered. */
    @Override
    public void close() throws IOException {
        file.close();
        try {
            drain.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
