package org.reajuste.formats.index;

import java.time.Month;
import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.reajuste.engine.contract.DayOrMonth;
import org.reajuste.engine.input.InputException;
import org.reajuste.formats.table.Cell;
import org.reajuste.formats.table.WrittenDates;

/** Months and years in the cells of a wide table, where a cell may as well be a name or a figure. */
final class Periods {
    private static final Pattern YEAR = Pattern.compile(
            "(?:a[nñ]o:? |year:? )?((?:19|2[01])\\d\\d)", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    private static final Pattern FIGURE = Pattern.compile("[\\d.,]*");
    private static final Pattern DOTTED_DAY = Pattern.compile("\\d\\d?\\.\\d\\d?\\.\\d{4}");
    private static final Pattern LETTER_MARK = Pattern.compile("\\((?:\\p{L}|\\d)\\)|(?<=\\s)\\p{L}/?$");
    private static final Pattern MONTH_NUMBER = Pattern.compile("0?[1-9]|1[0-2]");
    private static final int LONGEST = 40;

    private Periods() {}
    /** A month with its year. A bare number is never one. */
    static Optional<YearMonth> month(Cell cell) {
        boolean figure = cell.type() == Cell.Type.NUMBER
                || (FIGURE.matcher(cell.text()).matches()
                        && !DOTTED_DAY.matcher(cell.text()).matches());
        return figure ? Optional.empty() : inDateColumn(cell);
    }
    /** A month under a header that announces one, where {@code 202103} is one too. */
    static Optional<YearMonth> inDateColumn(Cell cell) {
        try {
            return WrittenDates.inDateColumn(new Cell(bare(cell), cell.type(), 0))
                    .map(DayOrMonth::month);
        } catch (InputException notInTheCalendar) {
            return Optional.empty();
        }
    }

    static Optional<Month> monthName(Cell cell) {
        return cell.type() == Cell.Type.TEXT ? WrittenDates.monthNamed(bare(cell)) : Optional.empty();
    }

    static Optional<Month> monthNumber(Cell cell) {
        return MONTH_NUMBER.matcher(cell.text()).matches()
                ? Optional.of(Month.of(Integer.parseInt(cell.text())))
                : Optional.empty();
    }

    static Optional<Integer> year(Cell cell) {
        Matcher year = YEAR.matcher(bare(cell));
        return year.matches() ? Optional.of(Integer.valueOf(year.group(1))) : Optional.empty();
    }

    private static String bare(Cell cell) {
        if (cell.type() != Cell.Type.TEXT || cell.isEmpty()) {
            return cell.text();
        }
        String text = Labels.spaced(cell.text());
        return text.length() > LONGEST
                ? ""
                : Labels.clean(LETTER_MARK.matcher(text).replaceAll(""));
    }
}
