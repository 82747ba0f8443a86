package org.reajuste.engine.budget;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reajuste.engine.index.Track;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.number.Money;
import org.reajuste.engine.provision.MixRule;
import org.reajuste.engine.text.Messages;

/**
 * How closely groups would have followed their resources' own indices, from the first month that all of them have.
 * The error only ranks groupings and is paid to nobody, so it is worked to sixteen digits rather than exactly.
 */
final class History {
    private static final Messages MESSAGES = Messages.beside(History.class);
    private static final MathContext DIGITS = MathContext.DECIMAL64;
    private static final int SCALE = 12;
    private static final int MOST_REMEMBERED = 5_000;

    private final Map<String, List<BigDecimal>> values = new HashMap<>();
    private final List<YearMonth> months;
    private final BigDecimal total;
    private final MixRule mix;
    private final Map<Group, List<BigDecimal>> remembered = new HashMap<>();

    History(Map<String, Track> tracks, YearMonth since, BigDecimal total, MixRule mix) {
        this.total = total;
        this.mix = mix;
        YearMonth last = tracks.values().stream()
                .map(track -> track.last().orElse(since))
                .min(Comparator.naturalOrder())
                .orElse(since);
        months = Stream.iterate(since, month -> !month.isAfter(last), month -> month.plusMonths(1))
                .filter(month -> tracks.values().stream().allMatch(track -> track.has(month)))
                .toList();
        if (months.size() < 2) {
            throw new InputException(
                    Problem.of("indices", MESSAGES.text("short-history", new TreeSet<>(tracks.keySet()))));
        }
        tracks.forEach((name, track) -> values.put(
                name,
                months.stream()
                        .map(month -> track.read(month, "indices").value().shown())
                        .toList()));
    }

    List<YearMonth> months() {
        return months;
    }

    /** Whether every index that a group shows or holds has a history. */
    boolean knows(Group group) {
        return !group.weights().isEmpty()
                && values.keySet().containsAll(group.weights().keySet())
                && group.resources().stream().allMatch(resource -> values.containsKey(resource.index()));
    }

    /** The root mean square of the formula's factor less the budget's, over the months after the first. */
    BigDecimal error(List<Group> groups) {
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        List<List<BigDecimal>> drifts = groups.stream()
                .map(group -> remembered.computeIfAbsent(group, this::drift))
                .filter(drift -> !drift.isEmpty())
                .toList();
        BigDecimal squares = BigDecimal.ZERO;
        for (int month = 1; month < months.size(); month++) {
            BigDecimal sum = BigDecimal.ZERO;
            for (List<BigDecimal> drift : drifts) {
                sum = sum.add(drift.get(month));
            }
            squares = squares.add(sum.multiply(sum));
        }
        return squares.divide(BigDecimal.valueOf(months.size() - 1L), DIGITS).sqrt(DIGITS);
    }

    /** What a group's term adds to the factor each month, less what its resources add; nothing where that is unknown. */
    private List<BigDecimal> drift(Group group) {
        if (!knows(group)) {
            return List.of();
        }
        Map<String, BigDecimal> weights = new HashMap<>();
        group.weights().forEach((index, weight) -> weights.put(index, weight.shown()));
        Map<String, BigDecimal> costs =
                group.resources().stream().collect(Collectors.toMap(Resource::index, Resource::cost, BigDecimal::add));
        BigDecimal share = group.cost().divide(total, DIGITS);
        return IntStream.range(0, months.size())
                .mapToObj(month -> (mix == MixRule.RATIO_OF_AVERAGES
                                ? level(weights, month).divide(level(weights, 0), DIGITS)
                                : meanRatio(weights, month))
                        .subtract(meanRatio(costs, month))
                        .multiply(share)
                        .setScale(SCALE, RoundingMode.HALF_UP))
                .toList();
    }

    private BigDecimal value(String index, int month) {
        return Objects.requireNonNull(values.get(index)).get(month);
    }

    private BigDecimal level(Map<String, BigDecimal> weights, int month) {
        return Money.sum(weights.entrySet(), each -> each.getValue().multiply(value(each.getKey(), month)));
    }

    private BigDecimal meanRatio(Map<String, BigDecimal> weights, int month) {
        return Money.sum(
                        weights.entrySet(),
                        each -> each.getValue()
                                .multiply(value(each.getKey(), month))
                                .divide(value(each.getKey(), 0), DIGITS))
                .divide(Money.sum(weights.values(), Function.identity()), DIGITS);
    }
}
