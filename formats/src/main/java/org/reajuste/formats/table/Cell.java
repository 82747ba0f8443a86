package org.reajuste.formats.table;

/**
 * One cell, without the spaces around it.
 *
 * @param text for a number, its plain decimal form; for a date, its ISO form
 * @param indent how far it is set in from the left, by spaces or by its style
 */
public record Cell(String text, Type type, int indent) {
    public static final Cell EMPTY = new Cell("", Type.TEXT, 0);

    /** What a workbook says that a cell holds. Every cell of a CSV file is text. */
    public enum Type {
        TEXT,
        NUMBER,
        DATE
    }

    public static Cell text(String written, int styleIndent) {
        String spaced = written.replace('\u00A0', ' ').replace('\u202F', ' ').replace("\u200B", "");
        String text = spaced.strip();
        return text.isEmpty() ? EMPTY : new Cell(text, Type.TEXT, styleIndent + spaced.indexOf(text.charAt(0)));
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }
}
