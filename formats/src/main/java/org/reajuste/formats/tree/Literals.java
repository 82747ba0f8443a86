package org.reajuste.formats.tree;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.contract.DayOrMonth;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Limit;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.number.Money;
import org.reajuste.engine.number.Rounding;
import org.reajuste.engine.text.Keyword;
import org.reajuste.engine.text.Messages;

/** Numbers, dates and words in the one form that contract files and options take. Faults are thrown without a place. */
public final class Literals {
    private static final Messages MESSAGES = Messages.beside(Literals.class);
    private static final Pattern NUMBER = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+(\\d++))?+");
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");
    private static final Pattern DATE = Pattern.compile("(\\d{4})-(\\d\\d?)(?:-(\\d\\d?))?");
    private static final int LONGEST_QUOTED = 60;
    private static final int SHORT_NUMBER = 18;

    private Literals() {}

    public static BigDecimal number(String text) {
        BigDecimal plain = shortAndPlain(text);
        if (plain != null) {
            return plain;
        }
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            throw fault("not-a-number", quoted(text));
        }
        String exponent = number.group(1) == null ? "" : number.group(1);
        if (text.chars().filter(Character::isDigit).count() - exponent.length() > Limit.DIGITS.most()) {
            throw new InputException(Limit.DIGITS.passed(null, ""));
        } else if (exponent.length() > 4 || Integer.parseInt("0" + exponent) > Limit.EXPONENT.most()) {
            throw new InputException(Limit.EXPONENT.passed(null, ""));
        }
        BigDecimal value = new BigDecimal(text);
        return value.scale() < 0 ? value.setScale(0, RoundingMode.UNNECESSARY) : value;
    }

    /** Most numbers are a few digits and a point, and a batch reads millions of them. Null for any other. */
    private static @Nullable BigDecimal shortAndPlain(String text) {
        int length = text.length();
        if (length == 0 || length > SHORT_NUMBER) {
            return null;
        }
        long units = 0;
        int point = -1;
        for (int i = 0; i < length; i++) {
            char next = text.charAt(i);
            if (isDigit(next)) {
                units = 10 * units + next - '0';
            } else if (next == '.' && point < 0 && i > 0) {
                point = i;
            } else {
                return null;
            }
        }
        return BigDecimal.valueOf(units, point < 0 ? 0 : length - point - 1);
    }

    /** The value of a few digits; negative where they are not all digits. */
    private static int digits(String text, int from, int to) {
        int value = 0;
        for (int i = from; i < to && value >= 0; i++) {
            char next = text.charAt(i);
            value = isDigit(next) ? 10 * value + next - '0' : -1;
        }
        return value;
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    public static BigDecimal notNegative(String text) {
        return atLeast(number(text), 0);
    }

    /** An amount in whole cents. {@code 150.000} is refused: to half of its writers it is 150 thousand. */
    public static BigDecimal money(String text) {
        BigDecimal amount = number(text);
        if (amount.scale() > Money.DECIMALS) {
            if (THOUSANDS.matcher(text).matches()) {
                throw fault("thousands-point", text, text.replace(".", ""));
            } else if (amount.stripTrailingZeros().scale() > Money.DECIMALS) {
                throw fault("part-of-a-cent", text);
            }
        }
        return Money.of(amount);
    }

    public static BigDecimal moneyNotNegative(String text) {
        return atLeast(money(text), 0);
    }

    public static BigDecimal positiveMoney(String text) {
        return atLeast(money(text), 1);
    }

    private static BigDecimal atLeast(BigDecimal value, int sign) {
        if (value.signum() < sign) {
            throw fault(sign == 0 ? "negative" : "not-positive", value);
        }
        return value;
    }

    public static int decimals(String text) {
        return whole(text, 0, Rounding.MOST_DECIMALS);
    }

    public static int whole(String text, int least, int most) {
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw fault("not-whole", quoted(text), least, most);
        }
        return Integer.parseInt(text);
    }

    /** A day, {@code 2021-03-15}, or a month, {@code 2021-03}. */
    public static DayOrMonth date(String text) {
        YearMonth plain = plainMonth(text);
        if (plain != null) {
            return DayOrMonth.of(plain);
        }
        Matcher date = DATE.matcher(text);
        if (!date.matches()) {
            throw fault("not-a-date", quoted(text));
        }
        return date(
                text,
                Integer.parseInt(text, 0, 4, 10),
                Integer.parseInt(text, 5, date.end(2), 10),
                date.start(3) < 0 ? null : Integer.valueOf(date.group(3)));
    }

    /** Most dates are a valid month with both of its digits. Null for any other. */
    private static @Nullable YearMonth plainMonth(String text) {
        if (text.length() != "2021-03".length() || text.charAt(4) != '-') {
            return null;
        }
        int year = digits(text, 0, 4);
        int month = digits(text, 5, 7);
        return year >= Limit.FIRST_YEAR && year <= Limit.LAST_YEAR && month >= 1 && month <= 12
                ? YearMonth.of(year, month)
                : null;
    }

    /** A date from its parts, if the calendar has it and its year is within the limits. */
    public static DayOrMonth date(String written, int year, int month, @Nullable Integer day) {
        if (year < Limit.FIRST_YEAR || year > Limit.LAST_YEAR) {
            throw new InputException(new Problem(
                    "", null, MESSAGES.text("year-limit", quoted(written), Limit.FIRST_YEAR, Limit.LAST_YEAR), true));
        }
        try {
            return day == null
                    ? DayOrMonth.of(YearMonth.of(year, month))
                    : DayOrMonth.of(LocalDate.of(year, month, day));
        } catch (DateTimeException e) {
            throw fault("no-such-date", quoted(written));
        }
    }

    public static YearMonth month(String text) {
        YearMonth plain = plainMonth(text);
        return plain == null ? date(text).month() : plain;
    }

    public static LocalDate day(String text) {
        return Optional.ofNullable(date(text).day()).orElseThrow(() -> fault("needs-day", text));
    }

    public static String name(String text) {
        if (text.isEmpty()) {
            throw fault("blank");
        }
        return text;
    }

    public static <K extends Keyword> K keyword(K[] values, String text) {
        return Keyword.parse(values, text.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> fault("not-one-of", quoted(text), Keyword.keys(values)));
    }

    /** As much of a user's text as a message needs. */
    public static String quoted(String text) {
        return text.length() <= LONGEST_QUOTED ? text : text.substring(0, LONGEST_QUOTED) + "…";
    }

    private static InputException fault(String key, Object... details) {
        return new InputException(Problem.of("", MESSAGES.text(key, details)));
    }
}
