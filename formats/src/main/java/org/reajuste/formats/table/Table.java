package org.reajuste.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Place;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.input.Problems;
import org.reajuste.engine.text.Likeness;
import org.reajuste.engine.text.Messages;
import org.reajuste.formats.source.Headroom;
import org.reajuste.formats.source.Source;
import org.reajuste.formats.tree.Literals;

/** The rows under a header, by column. Titles above it, repeats of it and total rows are left out. */
public final class Table {
    private static final Messages MESSAGES = Messages.beside(Table.class);
    private static final Pattern TOTAL = Pattern.compile(
            "(?:sub ?|gran |grand )?(?:total|totales|totals|suma|sumas|sum)(?: general| acumulado)?[ :.]*(?:\\(.*\\)|s/\\.?|\\$|usd)?");
    private static final int MOST_TITLE_ROWS = 40;

    private final Sheet sheet;
    private final Row header;
    private final Map<Column, Integer> positions;
    private final List<Row> rows;
    private final TableOptions options;
    private final Map<Column, Optional<DecimalMark>> marks = new HashMap<>();
    private final Map<Column, Boolean> withoutComma = new HashMap<>();
    private final Set<Column> figures = new HashSet<>();

    private Table(Sheet sheet, int headerAt, Map<Column, Integer> positions, TableOptions options) {
        this.sheet = sheet;
        this.positions = positions;
        this.options = options;
        header = sheet.rows().get(headerAt);
        rows = sheet.rows().stream()
                .skip(headerAt + 1L)
                .filter(row -> hasValue(row) && !repeatsHeader(row) && !isTotal(row))
                .toList();
    }

    private boolean hasValue(Row row) {
        for (int column : positions.values()) {
            if (!row.cell(column).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private boolean repeatsHeader(Row row) {
        return row.cell(0).text().equals(header.cell(0).text()) && row.cells().equals(header.cells());
    }

    /** The one table with these columns in a file. */
    public static Table read(Source source, List<Column> columns, TableOptions options) {
        List<Table> tables = Sheets.read(source).stream()
                .flatMap(sheet -> find(sheet, columns, options).stream())
                .toList();
        if (tables.size() == 1) {
            return tables.get(0);
        }
        throw new InputException(Problem.at(
                source.place(),
                tables.isEmpty()
                        ? MESSAGES.text("no-header", keys(columns, true), keys(columns, false))
                        : MESSAGES.text(
                                "several-tables",
                                tables.stream().map(table -> table.sheet.name()).toList())));
    }

    private static List<String> keys(List<Column> columns, boolean required) {
        return columns.stream()
                .filter(column -> column.required() == required)
                .map(Column::key)
                .toList();
    }

    /** The table under the first row of a sheet that names every required column. */
    public static Optional<Table> find(Sheet sheet, List<Column> columns, TableOptions options) {
        for (int at = 0; at < Math.min(sheet.rows().size(), MOST_TITLE_ROWS); at++) {
            Row row = sheet.rows().get(at);
            List<String> headers = row.cells().stream()
                    .map(cell -> Column.comparable(cell.text()))
                    .toList();
            if (columns.stream()
                            .allMatch(column -> !column.required() || !Collections.disjoint(column.headers(), headers))
                    && headers.stream()
                                    .filter(name -> columns.stream()
                                            .anyMatch(column -> column.headers().contains(name)))
                                    .count()
                            > 1) {
                return Optional.of(new Table(sheet, at, positions(sheet, row, headers, columns, options), options));
            }
        }
        return Optional.empty();
    }

    private static Map<Column, Integer> positions(
            Sheet sheet, Row row, List<String> headers, List<Column> columns, TableOptions options) {
        Map<Column, Integer> positions = new LinkedHashMap<>();
        for (Column column : columns) {
            List<Integer> named = IntStream.range(0, headers.size())
                    .filter(at -> column.headers().contains(headers.get(at)) && !positions.containsValue(at))
                    .boxed()
                    .toList();
            // A header that is the column's own name settles it; of two synonyms, neither does.
            List<Integer> exact = named.stream()
                    .filter(at -> headers.get(at).equals(Column.comparable(column.key())))
                    .toList();
            List<Integer> found = exact.isEmpty() ? named : exact;
            if (found.size() > 1) {
                throw new InputException(Problem.at(
                        sheet.place(row, found.get(1)),
                        MESSAGES.text(
                                "repeated-column",
                                row.cell(found.get(0)).text(),
                                row.cell(found.get(1)).text(),
                                column.key())));
            }
            found.forEach(at -> positions.put(column, at));
        }
        List<String> unread = IntStream.range(0, headers.size())
                .filter(at -> !positions.containsValue(at) && !row.cell(at).isEmpty())
                .mapToObj(at -> Literals.quoted(row.cell(at).text()))
                .toList();
        if (!unread.isEmpty()) {
            options.notices()
                    .accept(Problem.at(
                            sheet.place(row, -1),
                            MESSAGES.text(
                                    "unread-columns",
                                    unread,
                                    columns.stream().map(Column::key).toList())));
        }
        return positions;
    }

    /** A row that opens with a word for a total and holds nothing else but figures: a series may be called Total. */
    private boolean isTotal(Row row) {
        if (!row.cell(0).isEmpty() && "tTsSgG".indexOf(row.cell(0).text().charAt(0)) < 0) {
            return false;
        }
        List<Cell> filled = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        return TOTAL.matcher(Likeness.fold(Literals.quoted(filled.get(0).text())))
                        .matches()
                && filled.stream()
                        .skip(1)
                        .allMatch(cell -> cell.text().equals("-")
                                || (numeral(cell).isPresent() && !cell.text().matches("(19|20)\\d\\d(\\d\\d)?")))
                && !(filled.size() == header.cells().size() && filled.size() > 2);
    }

    private static Optional<Numeral> numeral(Cell cell) {
        try {
            return Numeral.of(cell);
        } catch (InputException pastLimit) {
            return Optional.empty();
        }
    }

    public Place place() {
        return sheet.place(header, -1);
    }

    public boolean has(Column column) {
        return positions.containsKey(column);
    }

    /**
     * Reads each row, keeping the faults of all.
     *
     * @param numeric the columns of figures, which together show the decimal mark
     */
    public <T> List<T> read(List<Column> numeric, Problems problems, Function<Entry, T> reader) {
        figures.addAll(numeric);
        List<T> read = new ArrayList<>(rows.size());
        Headroom headroom = new Headroom(sheet.file());
        for (Row row : rows) {
            headroom.keep(1);
            Entry entry = new Entry(this, row);
            if (row.cells().size() > header.cells().size()
                    && sheet.name().isEmpty()
                    && row.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
                // An unquoted comma in a figure shifts the cells after it, and its first half would pass for the
                // figure.
                problems.add(Problem.at(
                        entry.place(),
                        MESSAGES.text(
                                "too-many-cells",
                                row.cells().size(),
                                header.cells().size())));
            } else if (!isNote(row)) {
                problems.attempt(() -> reader.apply(entry)).ifPresent(read::add);
            } else {
                options.notices()
                        .accept(Problem.at(
                                entry.place(),
                                MESSAGES.text(
                                        "note-row", Literals.quoted(row.cell(0).text()))));
            }
        }
        return read;
    }

    /** A sentence alone on its row, such as a source under the table. */
    private static boolean isNote(Row row) {
        String text = row.cell(0).text();
        return row.cell(1).isEmpty()
                && row.cells().stream().skip(1).allMatch(Cell::isEmpty)
                && (text.startsWith("#") || text.contains(":") || text.split(" ", -1).length > 3);
    }

    /** Refuses a column of months such as 3/1/2021, 4/1/2021: day first, they would all be January. */
    public void requireDayFirst(Column column) {
        Set<String> days = new HashSet<>();
        for (Row row : rows) {
            String text = cell(row, column).text();
            if (!text.isEmpty() && !text.matches("(0?[1-9]|1[0-2])[/.-]0?1[/.-]\\d{2,4}( .*)?")) {
                return;
            }
            days.add(text.replaceFirst("\\D.*", ""));
        }
        days.remove("");
        if (days.size() > 1) {
            throw new InputException(Problem.at(place(header, column), MESSAGES.text("month-first", title(column))));
        }
    }

    Cell cell(Row row, Column column) {
        return row.cell(positions.getOrDefault(column, -1));
    }

    Place place(Row row, @Nullable Column column) {
        return sheet.place(row, column == null ? -1 : positions.getOrDefault(column, -1));
    }

    String title(Column column) {
        return has(column) ? cell(header, column).text() : column.key();
    }

    /** The decimal mark for a number with two readings: the option's, the column's, the table's, or the delimiter's. */
    Optional<DecimalMark> mark(Column column, Numeral numeral) {
        return Optional.ofNullable(options.decimal())
                .or(() -> marks.computeIfAbsent(
                        column,
                        unused -> Numeral.markOf(numerals(Set.of(column))).or(() -> Numeral.markOf(numerals(figures)))))
                .or(() -> Optional.of(DecimalMark.POINT)
                        .filter(point ->
                                sheet.commaSeparated() && numeral.written().contains(".") && provesNoComma(column)));
    }

    private boolean provesNoComma(Column column) {
        return withoutComma.computeIfAbsent(
                column, unused -> numerals(Set.of(column)).noneMatch(numeral -> numeral.withPoint() == null));
    }

    private Stream<Numeral> numerals(Set<Column> columns) {
        return rows.stream().flatMap(row -> columns.stream().flatMap(column -> numeral(cell(row, column)).stream()));
    }
}
