package org.reajuste.formats.tree;

import org.jspecify.annotations.Nullable;

/** The paths of rows, such as {@code certificates[2]}. Every row keeps its path, and contracts have mostly the same ones. */
final class RowPaths {
    /** The paths last made, by their hash. Threads that race only make a path twice. */
    private static final @Nullable Row[] MADE = new Row[1024];

    private RowPaths() {}

    private record Row(String list, int position, String path) {}

    static String of(String list, int position) {
        int slot = (list.hashCode() + position) & (MADE.length - 1);
        Row row = MADE[slot];
        if (row == null || row.position != position || !row.list.equals(list)) {
            row = new Row(list, position, list + "[" + position + "]");
            MADE[slot] = row;
        }
        return row.path;
    }
}
