package org.reajuste.formats.index;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.index.IndexBase;
import org.reajuste.engine.index.IndexValue;
import org.reajuste.engine.index.Series;
import org.reajuste.engine.index.SeriesIdentity;
import org.reajuste.engine.index.SeriesName;

/** Gathers one file's values into series by name, area and base. A date's different values are its versions, in the order met. */
final class SeriesCollector {
    /** A file with more values packs each series again after use, which takes a twentieth of the room and is slower. */
    private static final int MOST_UNPACKED = 200_000;

    /** By name and then by area, as they are compared; a draft for each base. */
    private final Map<String, Map<String, List<SeriesDraft>>> byName = new HashMap<>();

    private final Map<SeriesIdentity, SeriesDraft> asWritten = new HashMap<>();
    private final List<SeriesDraft> drafts = new ArrayList<>();
    private final Map<String, Integer> sheetOrder = new HashMap<>();
    private final Comparator<IndexValue> asMet = Comparator.<IndexValue>comparingInt(
                    value -> sheetOrder.getOrDefault(value.origin().sheet(), Integer.MAX_VALUE))
            .thenComparingInt(value -> value.origin().line());
    private boolean joined;

    /** Adds a month's value, and says whether it is a later version of another. */
    boolean add(SeriesIdentity series, YearMonth month, IndexValue value) {
        return receiving(series, value).add(month, value);
    }

    /** Adds a day's value, and says whether it is a later version. The series is daily only if some month has several days. */
    boolean addQuote(SeriesIdentity series, LocalDate day, IndexValue value) {
        return receiving(series, value).add(day, value);
    }

    /** Adds a value that is in force for a calendar year, and says whether it is a later version. */
    boolean addYear(SeriesIdentity series, int year, IndexValue value) {
        IndexValue inForce = value.holdingFrom(YearMonth.of(year, Month.JANUARY));
        boolean later = false;
        for (Month month : Month.values()) {
            later |= add(series, YearMonth.of(year, month), inForce);
        }
        return later;
    }

    private SeriesDraft receiving(SeriesIdentity series, IndexValue value) {
        sheetOrder.putIfAbsent(value.origin().sheet(), sheetOrder.size());
        joined = false;
        SeriesDraft known = asWritten.get(series);
        return known == null ? asWritten.computeIfAbsent(series, this::draft) : known;
    }

    private SeriesDraft draft(SeriesIdentity series) {
        List<SeriesDraft> bases = bases(series);
        IndexBase base = series.base();
        SeriesDraft draft = bases.stream()
                .filter(known -> Objects.equals(known.identity().base(), base))
                .findFirst()
                .or(() -> bases.stream().filter(known -> known.hasBase(base)).findFirst())
                .orElseGet(() -> {
                    SeriesDraft first = new SeriesDraft(series);
                    bases.add(first);
                    drafts.add(first);
                    return first;
                });
        draft.completeFrom(series);
        return draft;
    }

    private List<SeriesDraft> bases(SeriesIdentity series) {
        return byName.computeIfAbsent(SeriesName.of(series.name()).whole(), name -> new LinkedHashMap<>())
                .computeIfAbsent(SeriesName.area(series.area()), area -> new ArrayList<>(1));
    }

    /**
     * A month's versions in each series that a revision speaks of; the caller must not leave them empty. A revision that
     * names no area holds in every area that has the series, in its base or else in that month.
     */
    List<List<IndexValue>> revisedBy(SeriesIdentity revision, YearMonth month) {
        join();
        List<List<SeriesDraft>> areas = revision.area().isEmpty()
                ? List.copyOf(byName.getOrDefault(SeriesName.of(revision.name()).whole(), Map.of())
                        .values())
                : List.of(bases(revision));
        List<SeriesDraft> found = areas.stream()
                .flatMap(bases -> revisedAmong(bases, revision.base(), month).stream())
                .toList();
        if (revision.base() == null && found.stream().anyMatch(draft -> draft.covers(month))) {
            // An area that exists only in another base has nothing to revise.
            List<SeriesDraft> covering =
                    found.stream().filter(draft -> draft.covers(month)).toList();
            found = found.stream()
                    .filter(draft -> covering.stream()
                            .anyMatch(other -> Objects.equals(
                                    other.identity().base(), draft.identity().base())))
                    .toList();
        }
        return (found.isEmpty() ? List.of(draft(revision)) : found)
                .stream().map(draft -> draft.versions(month)).toList();
    }

    private static Optional<SeriesDraft> revisedAmong(
            List<SeriesDraft> bases, @Nullable IndexBase base, YearMonth month) {
        if (base != null) {
            return only(bases.stream().filter(draft -> draft.hasBase(base)).toList())
                    .or(() -> only(bases).filter(draft -> draft.identity().base() == null));
        }
        return only(bases)
                .or(() ->
                        only(bases.stream().filter(draft -> draft.covers(month)).toList()));
    }

    private static Optional<SeriesDraft> only(List<SeriesDraft> drafts) {
        return drafts.size() == 1 ? Optional.of(drafts.get(0)) : Optional.empty();
    }

    /** Makes monthly what has one day a month, and gives values without a base to the only base of their name and area. */
    private void join() {
        if (joined) {
            return;
        }
        drafts.forEach(draft -> draft.foldLoneDays(asMet));
        for (Map<String, List<SeriesDraft>> areas : byName.values()) {
            for (List<SeriesDraft> bases : areas.values()) {
                Optional<SeriesDraft> baseless = bases.stream()
                        .filter(draft -> draft.identity().base() == null)
                        .findFirst();
                if (bases.size() == 2 && baseless.isPresent()) {
                    bases.remove(baseless.get());
                    bases.get(0).absorb(baseless.get(), asMet);
                }
            }
        }
        asWritten.clear();
        joined = true;
    }

    /** The series in the order met. Values without a base that could be of several stay apart, for the library to place. */
    List<Series> series() {
        join();
        boolean large = drafts.stream().mapToLong(SeriesDraft::size).sum() > MOST_UNPACKED;
        return drafts.stream().flatMap(draft -> draft.series(large)).toList();
    }
}
