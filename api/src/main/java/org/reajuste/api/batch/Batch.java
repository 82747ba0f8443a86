package org.reajuste.api.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import org.reajuste.formats.source.Lines;
import org.reajuste.formats.source.Source;

/**
 * Settles a stream of contracts, one JSON object a line. One thread reads, the cores settle a few lines each, and the
 * caller's thread writes in order. Only a fixed amount is ever in flight, however long the stream. Used once.
 */
public final class Batch {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int CHUNK_BYTES = 1 << 16;
    private static final int CHUNK_LINES = 64;
    /** A line larger than this is settled with nothing else in flight. */
    private static final int BYTES_IN_FLIGHT = 4 * CORES * CHUNK_BYTES;

    private static final ThreadFactory DAEMONS = task -> {
        Thread thread = new Thread(task, "batch");
        thread.setDaemon(true);
        return thread;
    };
    /** Shared by all batches, so that several at once take turns on the cores. */
    private static final ExecutorService WORKERS = Executors.newFixedThreadPool(CORES, DAEMONS);

    private final String name;
    private final LineSettler settler;
    private final Semaphore room = new Semaphore(BYTES_IN_FLIGHT);
    private final BlockingQueue<Future<Optional<Chunk>>> inOrder = new LinkedBlockingQueue<>();

    private record Chunk(ResultLines results, Tally tally, int room) {}

    /** {@code name} is what errors call the stream. */
    public Batch(String name, LineSettler settler) {
        this.name = name;
        this.settler = settler;
    }

    /** Runs to the end of the input, telling the tally as it grows. */
    public Tally run(InputStream in, OutputStream out, Consumer<Tally> progress) throws IOException {
        Thread reader = DAEMONS.newThread(() -> read(in));
        reader.start();
        Tally tally = Tally.NONE;
        try {
            for (Optional<Chunk> next = inOrder.take().get();
                    next.isPresent();
                    next = inOrder.take().get()) {
                next.get().results().writeTo(out);
                room.release(next.get().room());
                tally = tally.plus(next.get().tally());
                progress.accept(tally);
                if (inOrder.isEmpty()) {
                    out.flush();
                }
            }
            return tally;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(e);
        } catch (ExecutionException e) {
            throw Source.unreadable(
                    name, new IOException(Objects.requireNonNull(e.getCause()).getMessage(), e));
        } finally {
            reader.interrupt();
        }
    }

    private void read(InputStream in) {
        try {
            Lines lines = Lines.of(name, in);
            List<Lines.Numbered> chunk = new ArrayList<>();
            int bytes = 0;
            for (Optional<Lines.Numbered> line = lines.next(); line.isPresent(); line = lines.next()) {
                chunk.add(line.get());
                bytes += line.get().size();
                // A client that sends a line and waits for its answer must not be kept waiting for a full chunk.
                if (bytes >= CHUNK_BYTES || chunk.size() == CHUNK_LINES || !lines.ready()) {
                    submit(List.copyOf(chunk), bytes);
                    chunk.clear();
                    bytes = 0;
                }
            }
            submit(chunk, bytes);
            inOrder.add(CompletableFuture.completedFuture(Optional.empty()));
        } catch (IOException | InterruptedException | RuntimeException | VirtualMachineError | LinkageError e) {
            // Whatever ends this thread must reach the writer, which would otherwise wait for ever.
            inOrder.add(CompletableFuture.failedFuture(e));
        }
    }

    private void submit(List<Lines.Numbered> lines, int bytes) throws InterruptedException {
        int taken = Math.min(Math.max(bytes, CHUNK_BYTES / 2), BYTES_IN_FLIGHT);
        room.acquire(taken);
        inOrder.add(WORKERS.submit(() -> {
            ResultLines results = new ResultLines();
            Tally tally = settler.settle(name, lines, results);
            return Optional.of(new Chunk(results, tally, taken));
        }));
    }
}
