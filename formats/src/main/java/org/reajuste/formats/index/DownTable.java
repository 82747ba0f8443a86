package org.reajuste.formats.index;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.contract.DayOrMonth;
import org.reajuste.engine.input.Problems;
import org.reajuste.formats.table.Cell;
import org.reajuste.formats.table.Row;
import org.reajuste.formats.table.WrittenDates;

/** Reads the rows of one table with its months down. A year or an area may be given once for several rows. */
final class DownTable {
    private final WideSheet sheet;
    private final DownHeader header;
    private final Titles titles;
    private final int yearColumn;
    private final int areaColumn;
    private final int nameColumn;
    private final int publishedColumn;
    private final int statusColumn;
    private final String titledArea;
    private final String titledName;
    private final List<ValueColumn> columns = new ArrayList<>();
    private Optional<Integer> year;
    private @Nullable YearMonth last;

    private record ValueColumn(int column, String name, Optional<Integer> year, Slot.Role role) {}

    DownTable(WideSheet sheet, DownHeader header, Titles titles) {
        this.sheet = sheet;
        this.header = header;
        this.titles = titles;
        int headedYear = header.headed(Labels.YEAR);
        yearColumn = headedYear >= 0 && Periods.year(header.own(headedYear)).isEmpty()
                ? headedYear
                : header.own(header.period() - 1).isEmpty() ? header.period() - 1 : -1;
        areaColumn = header.headed(Labels.AREA);
        nameColumn = IntStream.of(header.headed(Labels.CODE), header.headed(Labels.NAME))
                .filter(column -> column >= 0 && column < header.period())
                .findFirst()
                .orElse(-1);
        publishedColumn = header.headed(Labels.PUBLISHED);
        statusColumn = header.headed(Labels.STATUS);
        titledArea = titles.area();
        titledName = sheet.nameFrom(titles);
        year = Titles.of(List.of(), header.lines(), header.period()).year().or(titles::year);
        List<Integer> labels =
                List.of(header.period(), yearColumn, areaColumn, nameColumn, publishedColumn, statusColumn);
        IntStream.range(header.from(), header.to())
                .filter(column -> !labels.contains(column))
                .forEach(this::addColumn);
    }

    private void addColumn(int column) {
        Cell own = header.own(column);
        if (titles.announceChanges() || header.isChange(column)) {
            sheet.sawChanges();
        } else if (!own.isEmpty() && !Labels.ASIDE.matches(own.text()) && !Labels.PERIOD.matches(own.text())) {
            if (sheet.rows().stream()
                    .anyMatch(row -> row.number() > header.last().number() && Figures.isFigure(row.cell(column)))) {
                columns.add(new ValueColumn(
                        column,
                        header.name(column),
                        Periods.year(own).or(() -> Periods.year(Cell.text(header.group(column), 0))),
                        Slot.Role.of(own.text())));
            } else {
                sheet.notice(header.last(), column, "no-figures");
            }
        }
    }

    Titles titles() {
        return titles;
    }
    /** Reads a row, and says whether it was one of the table's months. */
    boolean read(Row row) {
        Cell cell = row.cell(header.period());
        Optional<Integer> stated = Periods.year(row.cell(yearColumn)).or(() -> Periods.year(cell));
        if (stated.isPresent()) {
            year = stated;
            last = null;
        } else if (!Labels.clean(row.cell(yearColumn).text()).isEmpty()) {
            year = Optional.empty();
        }
        Optional<YearMonth> whole = Periods.inDateColumn(cell);
        Optional<Month> month =
                whole.map(YearMonth::getMonth).or(() -> Periods.monthName(cell)).or(() -> Periods.monthNumber(cell));
        if (month.isEmpty()) {
            if (!isSummary(cell)
                    && columns.stream()
                            .anyMatch(value -> Figures.isFigure(row.cell(value.column()))
                                    && Periods.year(row.cell(value.column())).isEmpty())) {
                sheet.notAMonth(row, header.period());
            }
            return false;
        }
        if (whole.isPresent()) {
            year = whole.map(YearMonth::getYear);
        } else if (last != null && month.get().compareTo(last.getMonth()) < 0 && areaColumn < 0 && nameColumn < 0) {
            // The months have started again, and nothing says of which year.
            year = Optional.empty();
        }
        last = year.map(known -> YearMonth.of(known, month.get())).orElse(null);
        if (!sheet.overflows(row, header.width())) {
            addSlots(row, month.get(), whole.isPresent());
        }
        return true;
    }

    private static boolean isSummary(Cell cell) {
        return Labels.ASIDE.matches(cell.text())
                || Labels.TOTAL.matches(cell.text())
                || Labels.change(cell.text())
                || Periods.year(cell).isPresent();
    }

    private void addSlots(Row row, Month month, boolean dated) {
        String area = row.cell(areaColumn).isEmpty()
                ? titledArea
                : Labels.clean(row.cell(areaColumn).text());
        boolean provisional = sheet.provisional(row.cell(header.period()))
                || PlainForm.notFinal(row.cell(statusColumn).text());
        LocalDate published = published(row);
        for (ValueColumn value : columns) {
            // Beside whole dates, a header such as 2010 is a code and not a year.
            String own = dated && value.year().isPresent()
                    ? header.own(value.column()).text()
                    : value.name();
            Optional<Integer> known = dated ? year : value.year().or(() -> year);
            if (known.isEmpty()) {
                sheet.fault(row, header.period(), "no-year");
                return;
            }
            String name = (row.cell(nameColumn).text() + " " + own).strip();
            if (name.isEmpty() && nameColumn >= 0) {
                sheet.fault(row, nameColumn, "no-name");
                return;
            }
            sheet.add(new Slot(
                    name.isEmpty() ? titledName : name,
                    area,
                    YearMonth.of(known.get(), month),
                    row,
                    value.column(),
                    new Slot.Edition(value.role(), provisional, published)));
        }
        for (int column = header.period() + 1;
                column < Math.min(header.to(), row.cells().size());
                column++) {
            if (!columns.isEmpty()
                    && column < header.width()
                    && header.own(column).isEmpty()
                    && Figures.isFigure(row.cell(column))) {
                sheet.fault(row, column, "no-header");
            }
        }
    }

    private @Nullable LocalDate published(Row row) {
        Cell cell = row.cell(publishedColumn);
        if (Figures.noValue(cell)) {
            return null;
        }
        LocalDate day = new Problems()
                .attempt(() -> WrittenDates.inDateColumn(cell))
                .flatMap(date -> date)
                .map(DayOrMonth::day)
                .orElse(null);
        if (day == null) {
            sheet.fault(row, publishedColumn, "not-a-day");
        }
        return day;
    }
}
