package org.reajuste.engine.index;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The published values of one index.
 *
 * @param area empty for a series that holds everywhere
 * @param months each month's versions, oldest first
 */
public record Series(String name, String area, NavigableMap<YearMonth, List<IndexValue>> months)
        implements SeriesDefinition {

    /** Versions that all have a date are put in its order; others stay as they were given. */
    public Series {
        NavigableMap<YearMonth, List<IndexValue>> ordered = new TreeMap<>(months);
        ordered.replaceAll((month, versions) -> inOrder(versions));
        months = Collections.unmodifiableNavigableMap(ordered);
    }

    private static List<IndexValue> inOrder(List<IndexValue> versions) {
        if (versions.size() == 1 || versions.stream().anyMatch(version -> version.published() == null)) {
            return List.copyOf(versions);
        }
        return versions.stream()
                .sorted(Comparator.comparing(version -> Objects.requireNonNull(version.published())))
                .toList();
    }

    /** This series with what a later file says of it: a value that differs is a later version. */
    Series followedBy(Series later) {
        NavigableMap<YearMonth, List<IndexValue>> merged = new TreeMap<>(months);
        later.months.forEach((month, versions) -> merged.merge(month, versions, Series::versions));
        return new Series(name, area, merged);
    }

    private static List<IndexValue> versions(List<IndexValue> earlier, List<IndexValue> later) {
        IndexValue last = earlier.get(earlier.size() - 1);
        // A later file that retells the history up to the last known version adds only what follows it.
        int known = 0;
        for (int i = 0; i < later.size(); i++) {
            if (confirms(later.get(i), last)) {
                known = i + 1;
            }
        }
        List<IndexValue> all = new ArrayList<>(earlier);
        all.addAll(later.subList(known, later.size()));
        return all;
    }

    private static boolean confirms(IndexValue later, IndexValue earlier) {
        return later.value().compareTo(earlier.value()) == 0
                && (later.provisional() || !earlier.provisional())
                && (later.published() == null || later.published().equals(earlier.published()));
    }

    /** This series with another's values in the months that it lacks. */
    public Series over(Series fallback) {
        NavigableMap<YearMonth, List<IndexValue>> merged = new TreeMap<>(fallback.months);
        merged.putAll(months);
        return new Series(name, area, merged);
    }
}
