package org.reajuste.formats.tree;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.input.Place;

/**
 * Reads a short line of ASCII JSON without escapes, as programs write most lines of a batch. It reports no fault: at
 * anything else it gives null, and leaves the line to {@link JsonTree}.
 */
final class PlainJsonLine {
    /** A line so short and so shallow reaches no limit, of ours or of Jackson's. */
    static final int MOST_BYTES = 1 << 15;

    private static final int MOST_DEPTH = 8;
    private static final int LONGEST_KEPT_KEY = 32;
    /** The keys last read, by their hash. Threads that race only read a key twice. */
    private static final @Nullable Key[] KEYS = new Key[512];

    /** The line, and a zero after it that ends every scan. */
    private final byte[] bytes;

    private final Place place;
    private int at;

    private static final class Key {
        final byte[] bytes;
        final String text;

        Key(String text) {
            this.bytes = text.getBytes(StandardCharsets.US_ASCII);
            this.text = text;
        }
    }

    /** The keys of a row, which the rows after it in a list are likely to have too. */
    private static final class Columns {
        final MappingEntries first;
        final byte[][] names;

        private Columns(MappingEntries first) {
            this.first = first;
            names = new byte[first.size()][];
            for (int at = 0; at < names.length; at++) {
                names[at] = first.key(at).getBytes(StandardCharsets.ISO_8859_1);
            }
        }

        static @Nullable Columns of(Node.Mapping row) {
            return row.entries() instanceof MappingEntries entries && entries.isShortRow()
                    ? new Columns(entries)
                    : null;
        }
    }

    private PlainJsonLine(byte[] line, Place place) {
        bytes = new byte[line.length + 1];
        System.arraycopy(line, 0, bytes, 0, line.length);
        this.place = place;
    }

    static @Nullable Node read(byte[] line, Place place) {
        PlainJsonLine reader = new PlainJsonLine(line, place);
        Node root = reader.takes('{') ? reader.mapping(1) : null;
        return reader.next() == 0 && reader.at == line.length ? root : null;
    }

    /** Moves past any spaces, and gives the byte after them. */
    private byte next() {
        while (bytes[at] == ' ') {
            at++;
        }
        return bytes[at];
    }

    private boolean takes(char wanted) {
        if (bytes[at] != wanted && next() != wanted) {
            return false;
        }
        at++;
        return true;
    }

    private @Nullable Node value(int depth) {
        byte first = next();
        if (first == '{' || first == '[') {
            at++;
            return depth == MOST_DEPTH ? null : first == '{' ? mapping(depth + 1) : sequence(depth + 1);
        }
        return scalar();
    }

    private @Nullable Node scalar() {
        byte first = next();
        return first == '"' ? text() : first <= '9' ? number() : word();
    }

    private @Nullable Node mapping(int depth) {
        MappingEntries entries = new MappingEntries();
        if (next() != '}') {
            do {
                String key = takes('"') ? key() : null;
                Node value = key != null && takes(':') ? value(depth) : null;
                if (key == null || value == null || entries.putIfAbsent(key, value) != null) {
                    return null;
                }
            } while (takes(','));
        }
        return takes('}') ? new Node.Mapping(entries, place) : null;
    }

    private @Nullable Node sequence(int depth) {
        List<Node> items = new ArrayList<>();
        if (next() != ']') {
            Columns columns = null;
            do {
                Node item = columns == null ? null : row(columns);
                if (item == null) {
                    item = value(depth);
                    columns = item instanceof Node.Mapping row ? Columns.of(row) : null;
                }
                if (item == null) {
                    return null;
                }
                items.add(item);
            } while (takes(','));
        }
        return takes(']') ? new Node.Sequence(items, place) : null;
    }

    /** The next mapping, where it has these keys and no list or mapping in it. Else null, with nothing read. */
    private @Nullable Node row(Columns columns) {
        int start = at;
        Node[] values = new Node[columns.names.length];
        for (int column = 0; column < values.length; column++) {
            Node value = takes(column == 0 ? '{' : ',') && takesName(columns.names[column]) ? scalar() : null;
            if (value == null) {
                at = start;
                return null;
            }
            values[column] = value;
        }
        if (!takes('}')) {
            at = start;
            return null;
        }
        return new Node.Mapping(new MappingEntries(columns.first, values), place);
    }

    private boolean takesName(byte[] name) {
        if (!takes('"') || !stands(name, at)) {
            return false;
        }
        at += name.length + 1;
        return takes(':');
    }

    /** The position of the quote that ends a text; negative where a byte before it is not plain. */
    private int closingQuote(int from) {
        byte[] line = bytes;
        int end = from;
        for (byte next = line[end]; next != '"'; next = line[++end]) {
            if (next < ' ' || next == '\\') {
                return -1;
            }
        }
        return end;
    }

    private @Nullable String key() {
        int from = at;
        int end = closingQuote(from);
        if (end < 0) {
            return null;
        }
        at = end + 1;
        if (end - from > LONGEST_KEPT_KEY) {
            return ascii(from, end);
        }
        int slot = ((31 * bytes[from] + bytes[end - 1]) * 31 + end - from) & (KEYS.length - 1);
        Key key = KEYS[slot];
        if (key == null || !stands(key.bytes, from)) {
            // An interned key is the very string that the contract's reader asks for.
            key = new Key(ascii(from, end).intern());
            KEYS[slot] = key;
        }
        return key.text;
    }

    /** Whether these bytes and a closing quote come next. No key has a zero, so the line's end stops it. */
    private boolean stands(byte[] known, int from) {
        byte[] line = bytes;
        for (int i = 0; i < known.length; i++) {
            if (known[i] != line[from + i]) {
                return false;
            }
        }
        return line[from + known.length] == '"';
    }

    private @Nullable Node text() {
        int from = at + 1;
        int end = closingQuote(from);
        if (end < 0) {
            return null;
        }
        at = end + 1;
        return new Node.Scalar(ascii(from, end), place);
    }

    private @Nullable Node number() {
        int from = at;
        int whole = bytes[from] == '-' ? from + 1 : from;
        int point = afterDigits(whole);
        at = bytes[point] == '.' ? afterDigits(point + 1) : point;
        boolean leadingZero = bytes[whole] == '0' && point > whole + 1;
        return point == whole || at == point + 1 || leadingZero ? null : new Node.Scalar(ascii(from, at), place);
    }

    private int afterDigits(int from) {
        byte[] line = bytes;
        int end = from;
        while (line[end] >= '0' && line[end] <= '9') {
            end++;
        }
        return end;
    }

    private @Nullable Node word() {
        int from = at;
        while (bytes[at] >= 'a' && bytes[at] <= 'z') {
            at++;
        }
        String word = ascii(from, at);
        return switch (word) {
            case "true", "false" -> new Node.Scalar(word, place);
            case "null" -> new Node.Nothing(place);
            default -> null;
        };
    }

    @SuppressWarnings("deprecation") // This constructor is exact for ASCII, and consults no character set.
    private String ascii(int from, int end) {
        return new String(bytes, 0, from, end - from);
    }
}
