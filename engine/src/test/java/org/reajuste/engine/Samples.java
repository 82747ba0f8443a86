package org.reajuste.engine;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.contract.DayOrMonth;
import org.reajuste.engine.index.IndexValue;
import org.reajuste.engine.index.Reading;
import org.reajuste.engine.index.Series;
import org.reajuste.engine.input.Place;
import org.reajuste.engine.number.Fraction;
import org.reajuste.engine.provision.Provision;
import org.reajuste.engine.provision.Provisions;
import org.reajuste.engine.settlement.Factor;

/** Short ways to write the values that tests need. */
public final class Samples {
    public static final Place ORIGIN = Place.of("indices.csv", 7);
    private static final String PLAIN =
            "readjustment=applies method=formula baseMonth=bidClosing indexMonth=period everyMonths=1"
                    + " mix=ratio-of-averages rounding.mixLine=none rounding.ratio=none rounding.term=none"
                    + " rounding.factor=none negative=apply advance=ignore delay=ignore revisions=latest";

    private Samples() {}

    public static BigDecimal decimal(String text) {
        return new BigDecimal(text);
    }
    /** From {@code 1.5} or {@code 3/2}. */
    public static Fraction fraction(String text) {
        String[] parts = text.split("/", -1);
        return parts.length == 1 ? Fraction.of(decimal(text)) : Fraction.of(decimal(parts[0]), decimal(parts[1]));
    }

    public static YearMonth month(String text) {
        return YearMonth.parse(text);
    }
    /** From {@code 2024-01} or {@code 2024-01-15}. */
    public static DayOrMonth date(String text) {
        return text.length() == 7 ? DayOrMonth.of(month(text)) : DayOrMonth.of(LocalDate.parse(text));
    }
    /** From {@code 110}, with {@code p} after it if provisional, and then {@code @2024-03-15} if dated. */
    public static IndexValue version(String text) {
        String[] parts = text.split("@", -1);
        return new IndexValue(
                decimal(parts[0].replace("p", "")),
                parts.length == 1 ? null : LocalDate.parse(parts[1]),
                parts[0].endsWith("p"),
                ORIGIN);
    }
    /** Months from January 2024, apart by spaces: {@code -} is a hole, and commas part a month's versions. */
    public static Series series(String name, String values) {
        return series(name, "", values);
    }

    public static Series series(String name, String area, String values) {
        NavigableMap<YearMonth, List<IndexValue>> months = new TreeMap<>();
        YearMonth month = Contracts.BASE;
        for (String written : values.split(" ", -1)) {
            if (!written.equals("-")) {
                months.put(
                        month,
                        Arrays.stream(written.split(",", -1))
                                .map(Samples::version)
                                .toList());
            }
            month = month.plusMonths(1);
        }
        return new Series(name, area, months);
    }
    /** Provisions that round nothing and pass over advances and delay, but for changes such as {@code advance=net delay=ignore}. */
    public static Provisions provisions(String changes) {
        Map<Provision, String> written = new EnumMap<>(Provision.class);
        for (String setting : (PLAIN + " " + changes).trim().split(" +", -1)) {
            String[] parts = setting.split("=", -1);
            written.put(Provision.named(parts[0]).orElseThrow(), parts[1]);
        }
        return Provisions.of(written);
    }
    /** Several fields as one line. Money keeps its decimals; a fraction loses its trailing zeros. */
    public static String row(@Nullable Object... fields) {
        return Arrays.stream(fields).map(Samples::cell).collect(Collectors.joining(" "));
    }

    private static String cell(@Nullable Object field) {
        if (field instanceof Fraction exact) {
            return exact.round(10).stripTrailingZeros().toPlainString();
        } else if (field instanceof Reading reading) {
            return cell(reading.value());
        } else if (field instanceof Factor factor) {
            return cell(factor.value());
        }
        return field == null ? "-" : field.toString();
    }

    /** The words of a text that are written {@code key=value}. */
    public static Map<String, String> settings(String text) {
        return Arrays.stream(text.split(" ", -1))
                .map(word -> word.split("=", -1))
                .filter(parts -> parts.length == 2)
                .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
    }
}
