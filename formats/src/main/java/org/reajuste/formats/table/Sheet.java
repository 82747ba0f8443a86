package org.reajuste.formats.table;

import java.util.List;
import org.reajuste.engine.input.Place;

/**
 * A sheet of a workbook, or a CSV file, without its blank rows.
 *
 * @param name empty for a CSV file
 * @param commaSeparated whether commas part its cells, which shows that a point in a number is a decimal point
 */
public record Sheet(String file, String name, List<Row> rows, boolean commaSeparated) {
    public Place place() {
        return new Place(file, name, 0, 0);
    }

    /** Where a cell stands; the column counts from 0. */
    public Place place(Row row, int column) {
        return new Place(file, name, row.number(), column + 1);
    }
}
