package org.reajuste.engine.prices;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.number.Fraction;
import org.reajuste.engine.text.Messages;

/**
 * An item with each informant's price for each month.
 *
 * @param rows its prices as given
 */
record QuotedItem(String name, String group, List<Price> rows, Map<YearMonth, Map<String, Fraction>> byMonth) {
    private static final Messages MESSAGES = Messages.beside(QuotedItem.class);

    static QuotedItem of(List<Price> rows) {
        Price first = rows.get(0);
        List<Price> grouped =
                rows.stream().filter(row -> !row.group().isEmpty()).toList();
        grouped.stream()
                .filter(row -> !row.group().equals(grouped.get(0).group()))
                .findFirst()
                .ifPresent(row -> {
                    throw fault(row, "two-groups", grouped.get(0).group(), row.group());
                });
        return new QuotedItem(
                first.item(),
                grouped.isEmpty() ? "" : grouped.get(0).group(),
                rows,
                rows.stream()
                        .collect(Collectors.groupingBy(
                                Price::month,
                                Collectors.groupingBy(
                                        Price::informant,
                                        TreeMap::new,
                                        Collectors.collectingAndThen(Collectors.toList(), QuotedItem::byDays)))));
    }

    private static Fraction byDays(List<Price> prices) {
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal days = BigDecimal.ZERO;
        for (Price price : prices) {
            if (price.days() == null && prices.size() > 1) {
                throw fault(price, "needs-days", price.month());
            }
            BigDecimal held = Objects.requireNonNullElse(price.days(), BigDecimal.ONE);
            sum = sum.add(price.price().multiply(held));
            days = days.add(held);
        }
        return Fraction.of(sum, days);
    }

    Map<String, Fraction> in(YearMonth month) {
        return byMonth.getOrDefault(month, Map.of());
    }

    boolean isIn(String path) {
        return path.isEmpty() || (group + "/").startsWith(path + "/");
    }

    /** How much of it counts: its quantity, or what its weight buys at its base price. */
    Fraction quantity(YearMonth base) {
        Optional<BigDecimal> weight = given(Price::weight, base);
        if (weight.isEmpty()) {
            return Fraction.of(given(Price::quantity, base).orElseThrow(() -> fault(rows.get(0), "needs-quantity")));
        }
        if (in(base).isEmpty()) {
            throw fault(rows.get(0), "weight-needs-base", base);
        }
        return Fraction.of(weight.get()).over(mean(in(base).values()));
    }

    /** The one value of a column in the base month or, where that has none, in all months. */
    private Optional<BigDecimal> given(Function<Price, @Nullable BigDecimal> column, YearMonth base) {
        List<Price> filled =
                rows.stream().filter(row -> column.apply(row) != null).toList();
        boolean inBase = filled.stream().anyMatch(row -> row.month().equals(base));
        NavigableSet<BigDecimal> values = filled.stream()
                .filter(row -> !inBase || row.month().equals(base))
                .map(row -> Objects.requireNonNull(column.apply(row)))
                .collect(Collectors.toCollection(TreeSet::new));
        if (values.size() > 1) {
            throw fault(filled.get(0), "two-quantities", values);
        }
        return values.stream().findFirst();
    }

    static Fraction mean(Collection<Fraction> prices) {
        return prices.stream()
                .reduce(Fraction.ZERO, Fraction::plus)
                .over(Fraction.of(BigDecimal.valueOf(prices.size())));
    }

    private static InputException fault(Price row, String key, Object... details) {
        return new InputException(Problem.at(row.place(), row.item(), MESSAGES.text(key, details)));
    }
}
