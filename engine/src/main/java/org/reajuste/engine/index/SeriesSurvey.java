package org.reajuste.engine.index;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What a reader should know of a series before relying on it.
 *
 * @param gaps the runs of months without a value, between its first and last
 * @param revised the months that have versions with different values
 * @param suspectedRebases the months in which it falls as steeply as it would at a change of base
 */
public record SeriesSurvey(Series series, List<Gap> gaps, List<YearMonth> revised, List<YearMonth> suspectedRebases) {
    /** A value below this share of the one before it is suspect. */
    private static final BigDecimal SUSPECT_SHARE = new BigDecimal("0.7");

    /** Months without a value, both included. */
    public record Gap(YearMonth first, YearMonth last) {
        @Override
        public String toString() {
            return first.equals(last) ? first.toString() : first + ".." + last;
        }
    }

    public static SeriesSurvey of(Series series) {
        List<Gap> gaps = new ArrayList<>();
        List<YearMonth> revised = new ArrayList<>();
        List<YearMonth> rebases = new ArrayList<>();
        series.months().forEach((month, versions) -> {
            BigDecimal value = latest(versions);
            if (versions.stream().anyMatch(version -> version.value().compareTo(value) != 0)) {
                revised.add(month);
            }
            Map.Entry<YearMonth, List<IndexValue>> before = series.months().lowerEntry(month);
            if (before != null && before.getKey().plusMonths(1).isBefore(month)) {
                gaps.add(new Gap(before.getKey().plusMonths(1), month.minusMonths(1)));
            }
            if (before != null && value.compareTo(latest(before.getValue()).multiply(SUSPECT_SHARE)) < 0) {
                rebases.add(month);
            }
        });
        return new SeriesSurvey(series, List.copyOf(gaps), List.copyOf(revised), List.copyOf(rebases));
    }

    private static BigDecimal latest(List<IndexValue> versions) {
        return versions.get(versions.size() - 1).value();
    }
}
