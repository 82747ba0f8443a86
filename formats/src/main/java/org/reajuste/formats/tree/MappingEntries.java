package org.reajuste.formats.tree;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a mapping in the order written. Most mappings are rows of a few keys, for which two small arrays take a
 * third of the room and time of a hash table.
 */
final class MappingEntries extends AbstractMap<String, Node> {
    private static final int MOST_UNINDEXED = 16;

    /** Rows with the same keys share this array, so it is replaced and never changed once it is full. */
    private String[] keys;

    private Node[] values;
    private int size;
    private @Nullable Map<String, Integer> index;

    /** One bit for each key that was added, which tells most absent keys without a search. */
    private long bits;

    MappingEntries() {
        keys = new String[4];
        values = new Node[4];
    }

    /** A row with the keys of another, which must have a few, and these values for them. */
    MappingEntries(MappingEntries like, Node[] values) {
        like.keys = like.keys.length == like.size ? like.keys : like.keysIn(like.size);
        keys = like.keys;
        size = like.size;
        bits = like.bits;
        this.values = values;
    }

    /** Whether other rows can be made like it. */
    boolean isShortRow() {
        return size > 0 && index == null;
    }

    String key(int at) {
        return keys[at];
    }

    private String[] keysIn(int length) {
        String[] copy = new String[length];
        System.arraycopy(keys, 0, copy, 0, size);
        return copy;
    }

    private static long bit(String key) {
        return 1L << (key.hashCode() & (Long.SIZE - 1));
    }

    @SuppressWarnings("ReferenceEquality") // It only picks a shortcut; equal keys are found either way.
    private int position(String key) {
        if (index != null) {
            return index.getOrDefault(key, -1);
        }
        // A reader mostly asks for the very string that the parser interned.
        for (int at = 0; at < size; at++) {
            if (keys[at] == key) {
                return at;
            }
        }
        if ((bits & bit(key)) != 0) {
            for (int at = 0; at < size; at++) {
                if (keys[at].equals(key)) {
                    return at;
                }
            }
        }
        return -1;
    }

    @Override
    public @Nullable Node get(@Nullable Object key) {
        return key instanceof String name ? value(name) : null;
    }

    @Nullable
    Node value(String key) {
        int at = position(key);
        return at < 0 ? null : values[at];
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public @Nullable Node put(String key, Node value) {
        Node earlier = putIfAbsent(key, value);
        values[position(key)] = value;
        return earlier;
    }

    @Override
    public @Nullable Node putIfAbsent(String key, Node value) {
        int at = position(key);
        if (at >= 0) {
            return values[at];
        }
        if (size == keys.length) {
            grow();
        }
        if (index != null) {
            index.put(key, size);
        }
        bits |= bit(key);
        keys[size] = key;
        values[size++] = value;
        return null;
    }

    private void grow() {
        keys = keysIn(2 * size);
        Node[] more = new Node[2 * size];
        System.arraycopy(values, 0, more, 0, size);
        values = more;
        if (index == null && size >= MOST_UNINDEXED) {
            index = positions();
        }
    }

    private Map<String, Integer> positions() {
        Map<String, Integer> positions = new HashMap<>();
        for (int at = 0; at < size; at++) {
            positions.put(keys[at], at);
        }
        return positions;
    }

    @Override
    public @Nullable Node remove(@Nullable Object key) {
        int at = key instanceof String name ? position(name) : -1;
        if (at < 0) {
            return null;
        }
        Node removed = values[at];
        keys = keys.clone();
        size--;
        System.arraycopy(keys, at + 1, keys, at, size - at);
        System.arraycopy(values, at + 1, values, at, size - at);
        index = index == null ? null : positions();
        return removed;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Set<Entry<String, Node>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<String, Node>> iterator() {
                return new Iterator<>() {
                    private int next;

                    @Override
                    public boolean hasNext() {
                        return next < size;
                    }

                    @Override
                    public Entry<String, Node> next() {
                        if (next == size) {
                            throw new NoSuchElementException();
                        }
                        return Map.entry(keys[next], values[next++]);
                    }
                };
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
