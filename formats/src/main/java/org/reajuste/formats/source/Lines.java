package org.reajuste.formats.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.input.Limit;

/** The lines of a stream of any length, one at a time. A line past the limit of a contract is skipped, not held. */
public final class Lines {
    private static final int BUFFER = 1 << 16;
    private static final byte[] NO_BYTES = {};

    private final String name;
    private final InputStream in;
    private final byte[] buffer = new byte[BUFFER];
    private int from;
    private int to;
    private int number;
    private boolean afterReturn;

    /**
     * One line.
     *
     * @param content null where it is past the limit
     */
    public record Numbered(int number, @Nullable Source content) {
        public int size() {
            return content == null ? 0 : content.size();
        }
    }

    private Lines(String name, InputStream in) {
        this.name = name;
        this.in = in;
    }

    public static Lines of(String name, InputStream stream) throws IOException {
        PushbackInputStream in = new PushbackInputStream(stream, 4);
        byte[] start = in.readNBytes(4);
        in.unread(start);
        Optional<Charset> wide = Source.of(name, start).wideCharset();
        return new Lines(
                name,
                wide.isEmpty()
                        ? in
                        : ReaderInputStream.builder()
                                .setReader(new InputStreamReader(in, wide.get()))
                                .setCharset(StandardCharsets.UTF_8)
                                .get());
    }

    /** Whether more input has arrived already. */
    public boolean ready() throws IOException {
        return from < to || in.available() > 0;
    }

    /** The next line, blank or not; empty at the end. */
    public Optional<Numbered> next() throws IOException {
        byte[] line = NO_BYTES;
        long length = 0;
        boolean ended = false;
        while (!ended && fill()) {
            from += afterReturn && buffer[from] == '\n' ? 1 : 0;
            int end = lineEnd(buffer, from, to);
            if (length + end - from <= Limit.CONTRACT_BYTES.most()) {
                line = appended(line, (int) length, end);
            }
            length += end - from;
            ended = end < to;
            afterReturn = ended && buffer[end] == '\r';
            from = ended ? end + 1 : end;
        }
        if (!ended && length == 0) {
            return Optional.empty();
        } else if (length > Limit.CONTRACT_BYTES.most()) {
            return Optional.of(new Numbered(++number, null));
        }
        byte[] exact = length == line.length ? line : Arrays.copyOf(line, (int) length);
        return Optional.of(new Numbered(++number, Source.of(name, exact)));
    }

    /** Most lines lie within the buffer, and so are copied once. */
    private byte[] appended(byte[] line, int length, int end) {
        int needed = length + end - from;
        byte[] room = needed <= line.length ? line : Arrays.copyOf(line, Math.max(needed, 2 * length));
        System.arraycopy(buffer, from, room, length, end - from);
        return room;
    }

    private static int lineEnd(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            byte next = bytes[at];
            if (next <= '\r' && (next == '\n' || next == '\r')) {
                return at;
            }
        }
        return to;
    }

    private boolean fill() throws IOException {
        if (from == to) {
            from = 0;
            to = Math.max(0, in.read(buffer));
        }
        return from < to;
    }
}
