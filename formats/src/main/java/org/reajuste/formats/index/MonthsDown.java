package org.reajuste.formats.index;

import java.util.List;
import java.util.stream.IntStream;
import org.reajuste.formats.table.Cell;
import org.reajuste.formats.table.Row;

/** Tables with a row a month, and a column a series or a year. They may stand side by side or one under another. */
final class MonthsDown {
    private static final int MOST_TITLE_ROWS = 60;
    private final WideSheet sheet;
    private final int period;
    private final int from;
    private final int to;

    private MonthsDown(WideSheet sheet, int period, int from, int to) {
        this.sheet = sheet;
        this.period = period;
        this.from = from;
        this.to = to;
    }

    static void read(WideSheet sheet) {
        List<Integer> periods = periodColumns(sheet.rows());
        int width =
                sheet.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        for (int i = 0; i < periods.size(); i++) {
            // Each block has as many columns before its months as the first.
            int lead = periods.get(0);
            new MonthsDown(
                            sheet,
                            periods.get(i),
                            periods.get(i) - lead,
                            i + 1 < periods.size() ? periods.get(i + 1) - lead : width)
                    .readTables();
        }
    }
    /** The columns under the same header for months, or else the first that has a month beside a figure. */
    private static List<Integer> periodColumns(List<Row> rows) {
        List<Row> top = rows.subList(0, Math.min(rows.size(), MOST_TITLE_ROWS));
        for (int at = 0; at < top.size(); at++) {
            Row row = top.get(at);
            List<Row> next = top.subList(at + 1, Math.min(top.size(), at + 5));
            List<Integer> headed = IntStream.range(0, row.cells().size())
                    .filter(column -> Labels.PERIOD.matches(row.cell(column).text())
                            && next.stream().anyMatch(below -> isPeriod(below.cell(column), true)))
                    .boxed()
                    .toList();
            if (!headed.isEmpty()) {
                return headed.stream()
                        .filter(column -> row.cell(column)
                                .text()
                                .equals(row.cell(headed.get(0)).text()))
                        .toList();
            }
        }
        return top.stream()
                .filter(row -> row.cells().stream().anyMatch(Figures::isFigure))
                .flatMap(row -> IntStream.range(0, row.cells().size())
                        .filter(column -> isPeriod(row.cell(column), false))
                        .boxed())
                .limit(1)
                .toList();
    }

    private static boolean isPeriod(Cell cell, boolean headed) {
        return Periods.monthName(cell).isPresent()
                || (headed
                        ? Periods.inDateColumn(cell).isPresent()
                                || Periods.monthNumber(cell).isPresent()
                        : Periods.month(cell).isPresent());
    }

    private void readTables() {
        List<Row> rows = sheet.rows();
        DownTable table = null;
        int titlesFrom = 0;
        for (int at = 0; at < rows.size(); at++) {
            if (isHeader(rows.get(at)) && monthsFollow(at)) {
                int top = at > titlesFrom && isHeader(rows.get(at - 1)) ? at - 1 : at;
                Titles titles =
                        table != null && titlesFrom >= top ? table.titles() : sheet.titles(titlesFrom, top, period + 1);
                table = new DownTable(sheet, new DownHeader(rows.subList(top, at + 1), period, from, to), titles);
            } else if (table != null && table.read(rows.get(at))) {
                titlesFrom = at + 1;
            }
        }
    }
    /** Whether a row has words or years over the value columns, and neither a month nor another figure. */
    private boolean isHeader(Row row) {
        if (isPeriod(row.cell(period), true)) {
            return false;
        }
        List<Cell> cells = IntStream.range(period + 1, Math.min(to, row.cells().size()))
                .mapToObj(row::cell)
                .filter(cell -> !Figures.noValue(cell))
                .toList();
        return !cells.isEmpty()
                && (Labels.PERIOD.matches(row.cell(period).text())
                        || cells.stream()
                                .allMatch(cell -> !Figures.isFigure(cell)
                                        || Periods.year(cell).isPresent()));
    }
    /** Whether months follow a row with no other header between. */
    private boolean monthsFollow(int header) {
        for (int at = header + 1; at < Math.min(sheet.rows().size(), header + 4); at++) {
            Row row = sheet.rows().get(at);
            if (isPeriod(row.cell(period), true)) {
                return true;
            } else if (isHeader(row)) {
                break;
            }
        }
        return false;
    }
}
