package org.reajuste.formats.index;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reajuste.formats.table.Cell;
import org.reajuste.formats.table.Row;

/**
 * The one or two lines of headers over a table with its months down.
 *
 * @param period the column of the months
 * @param from the table's first column
 * @param to the column after its last
 */
record DownHeader(List<Row> lines, int period, int from, int to) {
    Row last() {
        return lines.get(lines.size() - 1);
    }
    /** A column's own header: the lowest that it has. */
    Cell own(int column) {
        return last().cell(column).isEmpty() ? lines.get(0).cell(column) : last().cell(column);
    }
    /** The header over a column's own, which may span several; empty where there is none. */
    String group(int column) {
        Row upper = lines.get(0);
        return lines.size() == 1 || last().cell(column).isEmpty()
                ? ""
                : upper.cell(WideSheet.spanning(upper, column, period + 1)).text();
    }
    /** The column under a header of some kind; -1 where there is none. */
    int headed(Labels label) {
        return IntStream.range(from, to)
                .filter(column -> column != period && label.matches(own(column).text()))
                .findFirst()
                .orElse(-1);
    }

    boolean isChange(int column) {
        return Labels.change(own(column).text())
                || (Labels.change(group(column))
                        && !Labels.INDEX.matches(own(column).text()));
    }
    /** What the headers call a column's series; empty where they only say that it is an index, a year or a revision. */
    String name(int column) {
        return Stream.of(group(column), own(column).text())
                .filter(text -> !Labels.INDEX.matches(text)
                        && !Labels.YEAR.matches(text)
                        && !Labels.change(text)
                        && Slot.Role.of(text) == Slot.Role.VALUE
                        && Periods.year(Cell.text(text, 0)).isEmpty())
                .collect(Collectors.joining(" "));
    }

    int width() {
        return lines.stream().mapToInt(line -> line.cells().size()).max().orElseThrow();
    }
}
