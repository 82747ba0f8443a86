package org.reajuste.engine.input;

/**
 * Where something stands in a user's file.
 *
 * @param sheet the sheet of a workbook; empty in a text file
 * @param line the line or row, from 1; 0 for the file as a whole
 * @param column the column of a table, from 1; 0 where there is none
 */
public record Place(String file, String sheet, int line, int column) {
    public static Place of(String file) {
        return of(file, 0);
    }

    public static Place of(String file, int line) {
        return new Place(file, "", line, 0);
    }

    /** The cell as a spreadsheet names it, such as {@code AB12}; the row alone where there is no column. */
    public String cell() {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return letters.append(line).toString();
    }

    @Override
    public String toString() {
        if (sheet.isEmpty()) {
            return line == 0 ? file : file + ":" + line;
        }
        return file + " [" + sheet + "]" + (line == 0 ? "" : " " + cell());
    }
}
