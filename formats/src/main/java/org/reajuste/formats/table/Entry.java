package org.reajuste.formats.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.reajuste.engine.contract.DayOrMonth;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Place;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.number.Money;
import org.reajuste.engine.text.Likeness;
import org.reajuste.engine.text.Messages;
import org.reajuste.engine.text.Text;
import org.reajuste.formats.tree.Literals;

/** One row of a table, read by column. An empty cell is absent; a fault is thrown with its cell and header. */
public final class Entry {
    private static final Messages MESSAGES = Messages.beside(Entry.class);
    private static final Set<String> NO_VALUE =
            Set.of("-", "–", "—", "--", "...", "…", "(*)", "*", "n/a", "n.d.", "nd", "n/d", "s/d", "na", "null");
    private static final Set<String> YES = Set.of("true", "yes", "y", "si", "s", "verdadero", "x", "1");
    private static final Set<String> NO = Set.of("false", "no", "n", "falso", "0");
    /** How an accounting format shows zero. */
    private static final Pattern DASH = Pattern.compile("(?:S/\\.?|US\\$|\\$|Bs\\.?)? *[-–—]");

    private final Table table;
    private final Row row;

    Entry(Table table, Row row) {
        this.table = table;
        this.row = row;
    }

    public Place place() {
        return table.place(row, null);
    }

    public Place place(Column column) {
        return table.place(row, column);
    }

    public Cell cell(Column column) {
        return table.cell(row, column);
    }

    public Optional<String> text(Column column) {
        return Optional.of(cell(column).text()).filter(text -> !text.isEmpty());
    }

    /** A value that the row must have. */
    public <T> T required(Column column, BiFunction<Entry, Column, Optional<T>> reader) {
        return reader.apply(this, column).orElseThrow(() -> fault(column, MESSAGES.text("empty-cell")));
    }

    public Optional<BigDecimal> figure(Column column) {
        return read(
                column,
                cell -> Numeral.of(cell).map(numeral -> numeral.value(() -> table.mark(column, numeral))),
                "not-a-number");
    }

    public Optional<BigDecimal> notNegative(Column column) {
        return atLeast(column, 0, "negative");
    }

    public Optional<BigDecimal> positive(Column column) {
        return atLeast(column, 1, "not-positive");
    }

    private Optional<BigDecimal> atLeast(Column column, int sign, String refusal) {
        Optional<BigDecimal> figure = figure(column);
        if (figure.filter(value -> value.signum() < sign).isPresent()) {
            throw fault(column, MESSAGES.text(refusal, cell(column).text()));
        }
        return figure;
    }

    /** A factor, where 1.079 is never a thousand and seventy-nine unless the table shows that it is. */
    public Optional<BigDecimal> factor(Column column) {
        return read(
                column,
                cell -> Numeral.of(cell)
                        .map(numeral -> numeral.value(() -> table.mark(column, numeral)
                                .or(() -> Optional.of(
                                        numeral.written().contains(",") ? DecimalMark.COMMA : DecimalMark.POINT)))),
                "not-a-number");
    }

    /** An amount in whole cents. A dash is zero, as accounting formats show it. */
    public Optional<BigDecimal> money(Column column) {
        if (DASH.matcher(cell(column).text()).matches()) {
            return Optional.of(Money.ZERO);
        }
        return figure(column).map(amount -> {
            boolean thousands = amount.scale() == Money.DECIMALS + 1
                    && Numeral.of(cell(column)).filter(Numeral::ambiguous).isPresent();
            if (thousands || amount.stripTrailingZeros().scale() > Money.DECIMALS) {
                throw fault(
                        column,
                        MESSAGES.text(
                                thousands ? "ambiguous-amount" : "part-of-a-cent",
                                cell(column).text()));
            }
            return Money.of(amount);
        });
    }

    public Optional<DayOrMonth> date(Column column) {
        return read(column, WrittenDates::inDateColumn, "not-a-date");
    }

    public Optional<YearMonth> month(Column column) {
        return date(column).map(DayOrMonth::month);
    }

    public Optional<LocalDate> day(Column column) {
        return date(column)
                .map(date -> Optional.ofNullable(date.day())
                        .orElseThrow(() -> fault(
                                column, MESSAGES.text("needs-day", cell(column).text()))));
    }

    public Optional<Boolean> flag(Column column) {
        return read(
                column,
                cell -> Optional.of(Likeness.fold(cell.text()))
                        .filter(word -> YES.contains(word) || NO.contains(word))
                        .map(YES::contains),
                "not-yes-or-no");
    }

    private <T> Optional<T> read(Column column, Function<Cell, Optional<T>> parser, String refusal) {
        Cell cell = cell(column);
        if (cell.isEmpty() || NO_VALUE.contains(cell.text().toLowerCase(Locale.ROOT))) {
            return Optional.empty();
        }
        Optional<T> value;
        try {
            value = parser.apply(cell);
        } catch (InputException e) {
            Problem problem = e.problems().get(0);
            throw new InputException(
                    new Problem(table.title(column), place(column), problem.message(), problem.pastLimit()));
        }
        return Optional.of(value.orElseThrow(
                () -> fault(column, MESSAGES.text(refusal, Literals.quoted(cell.text())))));
    }

    public InputException fault(Column column, Text message) {
        return new InputException(Problem.at(place(column), table.title(column), message));
    }
}
