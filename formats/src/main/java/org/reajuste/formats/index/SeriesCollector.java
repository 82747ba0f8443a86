package org.reajuste.formats.index;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.reajuste.engine.index.IndexValue;
import org.reajuste.engine.index.Series;
import org.reajuste.engine.index.SeriesName;

/** Gathers one file's values into series. A month's different values are its versions, in the order met. */
final class SeriesCollector {
    private final Map<List<String>, Draft> byKey = new LinkedHashMap<>();
    private final Map<List<String>, Draft> asWritten = new HashMap<>();

    private record Draft(String name, String area, NavigableMap<YearMonth, List<IndexValue>> months) {}

    void add(String name, String area, YearMonth month, IndexValue value) {
        Draft draft = asWritten.computeIfAbsent(
                List.of(name, area),
                unused -> byKey.computeIfAbsent(
                        List.of(SeriesName.of(name).whole(), SeriesName.area(area)),
                        key -> new Draft(name, area, new TreeMap<>())));
        List<IndexValue> versions = draft.months().computeIfAbsent(month, unused -> new ArrayList<>(1));
        if (versions.isEmpty() || !repeats(value, versions.get(versions.size() - 1))) {
            versions.add(value);
        }
    }

    private static boolean repeats(IndexValue value, IndexValue last) {
        return value.value().compareTo(last.value()) == 0
                && value.provisional() == last.provisional()
                && Objects.equals(value.published(), last.published());
    }

    List<Series> series() {
        return byKey.values().stream()
                .map(draft -> new Series(draft.name(), draft.area(), draft.months()))
                .toList();
    }
}
