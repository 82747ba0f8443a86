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

    /** Adds a value, and says whether it is a later version of another. */
    boolean add(String name, String area, YearMonth month, IndexValue value) {
        List<IndexValue> versions = versions(name, area, month);
        return (versions.isEmpty() || !repeats(value, versions.get(versions.size() - 1)))
                && versions.add(value)
                && versions.size() > 1;
    }
    /** The areas that have a series; the empty one alone where none has it. */
    List<String> areasOf(String name) {
        String key = SeriesName.of(name).whole();
        List<String> areas = byKey.entrySet().stream()
                .filter(entry -> entry.getKey().get(0).equals(key))
                .map(entry -> entry.getValue().area())
                .toList();
        return areas.isEmpty() ? List.of("") : areas;
    }
    /** A month's versions so far, which the caller must not leave empty. */
    List<IndexValue> versions(String name, String area, YearMonth month) {
        Draft draft = asWritten.computeIfAbsent(
                List.of(name, area),
                unused -> byKey.computeIfAbsent(
                        List.of(SeriesName.of(name).whole(), SeriesName.area(area)),
                        key -> new Draft(name, area, new TreeMap<>())));
        return draft.months().computeIfAbsent(month, unused -> new ArrayList<>(1));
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
