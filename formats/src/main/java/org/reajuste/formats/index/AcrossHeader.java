package org.reajuste.formats.index;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reajuste.formats.table.Cell;
import org.reajuste.formats.table.Row;

/**
 * A header with months across it.
 *
 * @param at its position among the sheet's rows
 * @param end the position of the first row under it, past any second line of headers
 * @param first the column of its first month; the labels are to the left
 * @param unknown columns among the months whose header means nothing known
 */
record AcrossHeader(int at, int end, int first, List<MonthColumn> columns, List<Integer> unknown) {
    /** A column of one month. Its year is null where the rows or the title give it. */
    record MonthColumn(int column, Month month, @Nullable Integer year, Slot.Edition edition) {}

    static Optional<AcrossHeader> find(WideSheet sheet, int at) {
        Row row = sheet.rows().get(at);
        boolean numbered = isNumbered(row);
        List<Integer> months = new ArrayList<>();
        for (int column = 0; column < row.cells().size(); column++) {
            Cell cell = row.cell(column);
            if (month(cell, numbered).isPresent()) {
                months.add(column);
            } else if (Figures.isFigure(cell) && Periods.year(cell).isEmpty()) {
                return Optional.empty();
            }
        }
        if (months.isEmpty()
                || months.get(0) == 0
                || (months.size() == 1
                        && row.cells().stream()
                                .limit(months.get(0))
                                .noneMatch(cell ->
                                        Labels.NAME.matches(cell.text()) || Labels.CODE.matches(cell.text())))) {
            return Optional.empty();
        }
        return Optional.of(of(sheet, at, months.get(0), numbered));
    }
    /** A row such as {@code Año, 1, 2 … 12}. */
    private static boolean isNumbered(Row row) {
        List<Cell> filled =
                row.cells().stream().filter(cell -> !cell.isEmpty()).limit(13).toList();
        return filled.size() == 13
                && Labels.YEAR.matches(filled.get(0).text())
                && IntStream.rangeClosed(1, 12)
                        .allMatch(
                                month -> Periods.monthNumber(filled.get(month)).equals(Optional.of(Month.of(month))));
    }

    private static Optional<Month> month(Cell cell, boolean numbered) {
        if (cell.isEmpty() || numbered) {
            return Periods.monthNumber(cell);
        }
        return Periods.month(cell).map(YearMonth::getMonth).or(() -> Periods.monthName(cell));
    }

    private static AcrossHeader of(WideSheet sheet, int at, int first, boolean numbered) {
        List<Row> rows = sheet.rows();
        Row row = rows.get(at);
        int end = at + 1;
        while (end < rows.size() && isSecondLine(rows.get(end), first)) {
            end++;
        }
        List<Row> below = rows.subList(at + 1, end);
        List<Row> above = rows.subList(Math.max(0, at - 2), at);
        int width = rows.subList(at, end).stream()
                .mapToInt(line -> line.cells().size())
                .max()
                .orElseThrow();
        List<MonthColumn> columns = new ArrayList<>();
        List<Integer> unknown = new ArrayList<>();
        for (int column = first; column < width; column++) {
            String under = under(below, column);
            Cell cell = row.cell(under.isEmpty() ? column : WideSheet.spanning(row, column, first));
            List<Cell> over = over(above, column, first);
            if (Stream.concat(Stream.of(under, cell.text()), over.stream().map(Cell::text))
                    .anyMatch(Labels::change)) {
                sheet.sawChanges();
                continue;
            }
            Optional<Month> month = month(cell, numbered);
            if (month.isPresent()) {
                Integer year = Periods.month(cell)
                        .map(YearMonth::getYear)
                        .or(() -> over.stream()
                                .flatMap(group -> Periods.year(group).stream())
                                .reduce((upper, lower) -> lower))
                        .orElse(null);
                columns.add(new MonthColumn(
                        column,
                        month.get(),
                        year,
                        new Slot.Edition(Slot.Role.of(under), sheet.provisional(cell), null)));
            } else if (!Labels.ASIDE.matches(cell.text())
                    && !Labels.TOTAL.matches(cell.text())
                    && !Labels.YEAR.matches(cell.text())) {
                unknown.add(column);
            }
        }
        return new AcrossHeader(at, end, first, columns, unknown);
    }

    private static boolean isSecondLine(Row row, int first) {
        List<String> texts = row.cells().stream()
                .skip(first)
                .filter(cell -> !Figures.noValue(cell))
                .map(Cell::text)
                .toList();
        return !texts.isEmpty()
                && texts.stream()
                        .allMatch(text -> Labels.INDEX.matches(text)
                                || Labels.change(text)
                                || Slot.Role.of(text) != Slot.Role.VALUE);
    }

    private static String under(List<Row> below, int column) {
        return below.stream()
                .map(row -> row.cell(column).text())
                .collect(Collectors.joining(" "))
                .strip();
    }
    /** The headers that span a column from the rows above. Rows of figures belong to an earlier table. */
    private static List<Cell> over(List<Row> above, int column, int first) {
        return above.stream()
                .filter(row -> row.cells().stream()
                        .noneMatch(cell ->
                                Figures.isFigure(cell) && Periods.year(cell).isEmpty()))
                .map(row -> row.cell(WideSheet.spanning(row, column, first)))
                .toList();
    }
}
