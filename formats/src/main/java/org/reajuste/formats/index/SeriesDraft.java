package org.reajuste.formats.index;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.index.IndexBase;
import org.reajuste.engine.index.IndexValue;
import org.reajuste.engine.index.Series;
import org.reajuste.engine.index.SeriesIdentity;
import org.reajuste.engine.index.ValueLog;

/** The values read so far for one name, area and base, by month and by day. */
final class SeriesDraft {
    /** All the months, once a revision table has changed one. Revisions are filed last. */
    private final NavigableMap<YearMonth, List<IndexValue>> revised = new TreeMap<>();

    private ValueLog<YearMonth> months = ValueLog.ofMonths();
    private ValueLog<LocalDate> days = ValueLog.ofDays();
    private SeriesIdentity identity;

    SeriesDraft(SeriesIdentity identity) {
        this.identity = identity;
    }

    SeriesIdentity identity() {
        return identity;
    }

    boolean hasBase(@Nullable IndexBase other) {
        IndexBase base = identity.base();
        return base != null && other != null && base.sameAs(other);
    }

    /** Takes the base's month and the title from another mention of the series, where it lacks them. */
    void completeFrom(SeriesIdentity other) {
        IndexBase base = identity.base();
        identity = new SeriesIdentity(
                identity.name(),
                identity.area(),
                other.base() != null && (base == null || base.month() == null) ? other.base() : base,
                identity.title().isEmpty() ? other.title() : identity.title());
    }

    /** Adds a value unless it repeats the month's last, and says whether it is a later version. */
    boolean add(YearMonth month, IndexValue value) {
        return add(months, month, value);
    }

    boolean add(LocalDate day, IndexValue value) {
        return add(days, day, value);
    }

    private static <K> boolean add(ValueLog<K> log, K date, IndexValue value) {
        Optional<IndexValue> last = log.latest(date);
        if (last.isPresent() && repeats(value, last.get())) {
            return false;
        }
        log.add(date, value);
        return last.isPresent();
    }

    /** A month's versions, for a revision to change. */
    List<IndexValue> versions(YearMonth month) {
        if (revised.isEmpty()) {
            revised.putAll(months.unpacked());
        }
        return revised.computeIfAbsent(month, unused -> new ArrayList<>(1));
    }

    /** Whether a month lies between the first and the last that have a value. */
    boolean covers(YearMonth month) {
        return months.covers(month) || (revised.floorKey(month) != null && revised.ceilingKey(month) != null);
    }

    private static boolean repeats(IndexValue value, IndexValue last) {
        return value.value().compareTo(last.value()) == 0
                && value.provisional() == last.provisional()
                && Objects.equals(value.published(), last.published());
    }

    /** Where no month has two days, each day only stands for its month, as spreadsheets write months. */
    void foldLoneDays(Comparator<IndexValue> asMet) {
        NavigableMap<LocalDate, List<IndexValue>> quotes = days.unpacked();
        Map<YearMonth, List<IndexValue>> lone = new HashMap<>();
        quotes.forEach((day, versions) -> lone.put(YearMonth.from(day), versions));
        if (!lone.isEmpty() && lone.size() == quotes.size()) {
            months = merged(months, lone, asMet);
            days = ValueLog.ofDays();
        }
    }

    /** Takes all of another draft's values, and leaves it empty. */
    void absorb(SeriesDraft other, Comparator<IndexValue> asMet) {
        completeFrom(other.identity);
        months = merged(months, other.months.unpacked(), asMet);
        days = merged(days, other.days.unpacked(), asMet);
        other.months = ValueLog.ofMonths();
        other.days = ValueLog.ofDays();
    }

    private static <K> ValueLog<K> merged(
            ValueLog<K> log, Map<K, List<IndexValue>> more, Comparator<IndexValue> asMet) {
        NavigableMap<K, List<IndexValue>> all = log.unpacked();
        more.forEach((date, versions) -> {
            List<IndexValue> own = all.computeIfAbsent(date, unused -> new ArrayList<>(1));
            own.addAll(versions);
            own.sort(asMet);
        });
        ValueLog<K> merged = log.holding(Map.of());
        all.forEach((date, versions) -> {
            for (int at = 0; at < versions.size(); at++) {
                if (at == 0 || !repeats(versions.get(at), versions.get(at - 1))) {
                    merged.add(date, versions.get(at));
                }
            }
        });
        return merged;
    }

    int size() {
        return months.size() + days.size();
    }

    /** The monthly series and the daily one, where each has values. */
    Stream<Series> series(boolean large) {
        NavigableMap<YearMonth, List<IndexValue>> monthly =
                !revised.isEmpty() ? revised : large ? months.packed() : months.packedUntilUsed();
        return Stream.concat(
                monthly.isEmpty() ? Stream.empty() : Stream.of(Series.monthly(identity, monthly)),
                days.size() == 0
                        ? Stream.empty()
                        : Stream.of(Series.daily(identity, large ? days.packed() : days.packedUntilUsed())));
    }
}
