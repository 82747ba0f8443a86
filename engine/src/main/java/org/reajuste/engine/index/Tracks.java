package org.reajuste.engine.index;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.provision.Revisions;

/** Tracks that have been looked up, to be used again. It forgets them all when it is full. Thread-safe. */
final class Tracks {
    private static final int MOST = 1_000;

    private final Map<Key, Track> known = new ConcurrentHashMap<>();

    /** Everything that a lookup depends on, besides the series themselves. */
    record Key(
            String name,
            String area,
            List<AgencyBase> agencyBases,
            @Nullable YearMonth baseMonth,
            Revisions revisions,
            @Nullable LocalDate asOf) {
        // Written out because a record's own are slow to start, and a batch looks up every term.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && name.equals(key.name)
                    && area.equals(key.area)
                    && revisions == key.revisions
                    && Objects.equals(baseMonth, key.baseMonth)
                    && Objects.equals(asOf, key.asOf)
                    && agencyBases.equals(key.agencyBases);
        }

        @Override
        public int hashCode() {
            return (31 * name.hashCode() + area.hashCode()) * 31 + Objects.hashCode(baseMonth);
        }
    }

    @Nullable
    Track find(Key key) {
        return known.get(key);
    }

    Track keep(Key key, Track track) {
        if (known.size() >= MOST) {
            known.clear();
        }
        known.put(key, track);
        return track;
    }
}
