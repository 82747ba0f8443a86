package org.reajuste.engine.index;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Limit;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.provision.Revisions;
import org.reajuste.engine.text.Messages;

/**
 * Every series that one contract can name. Month by month its own values win over the index files, and the files over
 * its saved copies. Safe for several threads.
 */
public final class Indices {
    private static final Messages MESSAGES = Messages.beside(Indices.class);

    private final List<SeriesDefinition> own;
    private final NameIndex<SeriesDefinition> ownByName = new NameIndex<>();
    private final SeriesStores stores;
    private final Agency agency;
    private final String area;
    private final @Nullable LocalDate asOf;
    private final Tracks tracks;

    private Indices(
            List<SeriesDefinition> own, SeriesStores stores, Agency agency, String area, @Nullable LocalDate asOf) {
        this.own = own;
        this.stores = stores;
        this.agency = agency;
        this.area = area;
        this.asOf = asOf;
        // A contract with no series of its own sees what every other such contract does.
        tracks = own.isEmpty() && stores.copies().series().isEmpty()
                ? stores.files().tracks()
                : new Tracks();
        own.forEach(definition -> ownByName.add(SeriesName.of(definition.name()), definition));
    }

    /** With {@code asOf}, only the values published by that day exist. */
    public static Indices of(List<SeriesDefinition> own, IndexLibrary library, String area, @Nullable LocalDate asOf) {
        return of(own, List.of(), library, Agency.NONE, area, asOf);
    }

    /** The same with saved copies, and with an agency that tells places, codes and changes of base. */
    public static Indices of(
            List<SeriesDefinition> own,
            List<SavedSeries> saved,
            IndexLibrary library,
            Agency agency,
            String area,
            @Nullable LocalDate asOf) {
        IndexLibrary copies = saved.isEmpty()
                ? IndexLibrary.EMPTY
                : IndexLibrary.EMPTY.followedBy(
                        saved.stream().map(SavedSeries::series).toList());
        return new Indices(List.copyOf(own), new SeriesStores(library, copies), agency, area, asOf);
    }

    public Optional<LocalDate> asOf() {
        return Optional.ofNullable(asOf);
    }

    /**
     * The series of a name, on its newest base.
     *
     * @param path the key to blame where the name is unknown or ambiguous
     */
    public Track track(String name, Revisions revisions, String path) {
        return track(name, null, revisions, path);
    }

    /** The series of a name as a formula reads it: on the newest base that has the formula's base month. */
    public Track track(String name, @Nullable YearMonth baseMonth, Revisions revisions, String path) {
        // With one base the month matters only through the agency's bases, so many contracts share a track.
        boolean oneBase = own.isEmpty()
                && stores.files().bases().size() < 2
                && stores.copies().series().isEmpty();
        List<AgencyBase> publishing = agency.publishing(baseMonth);
        Tracks.Key key = new Tracks.Key(
                name, area, publishing, oneBase && publishing.size() < 2 ? null : baseMonth, revisions, asOf);
        Track known = tracks.find(key);
        return known != null ? known : tracks.keep(key, new Walk(baseMonth, revisions).track(name, baseMonth, path, 1));
    }

    /** Whether the contract itself derives a series in this way. No value is needed to tell. */
    public boolean derives(String name, Derivation.Operation operation) {
        if (own.isEmpty()) {
            return false;
        }
        Deque<String> waiting = new ArrayDeque<>(List.of(name));
        Set<String> seen = new HashSet<>();
        while (!waiting.isEmpty()) {
            for (SeriesDefinition definition : ownByName.find(SeriesName.of(waiting.pop()))) {
                if (definition instanceof Derivation derivation && seen.add(derivation.name())) {
                    if (derivation.operation() == operation) {
                        return true;
                    }
                    waiting.addAll(List.of(derivation.first(), derivation.second()));
                }
            }
        }
        return false;
    }

    private Optional<SeriesDefinition> definition(String written, String path) {
        SeriesName name = SeriesName.of(written);
        // A mark that tells two filed series apart also tells one of them from the contract's own.
        List<SeriesDefinition> mine = stores.files().find(name, area).isEmpty()
                ? ownByName.find(name)
                : ownByName.butForFootnotes(name, true);
        if (mine.size() > 1) {
            throw SeriesStores.ambiguous(written, mine.stream().map(SeriesDefinition::name), path);
        }
        return mine.stream().findFirst();
    }

    /** One descent through derived series, which must end and stay small. */
    private final class Walk {
        private final @Nullable YearMonth baseMonth;
        private final Revisions revisions;
        private final List<String> trail = new ArrayList<>();
        private long parts;

        Walk(@Nullable YearMonth baseMonth, Revisions revisions) {
            this.baseMonth = baseMonth;
            this.revisions = revisions;
        }

        Track track(String name, @Nullable YearMonth from, String path, long reads) {
            SeriesDefinition definition = definition(name, path).orElse(null);
            if (definition instanceof Derivation derivation) {
                return derived(derivation, from, reads);
            }
            parts += reads;
            if (definition instanceof SeriesSelection selection) {
                return found(selection, null, from, "indices." + selection.name());
            }
            Series values = definition instanceof ValuesInForce wage ? wage.monthly(asOf) : (Series) definition;
            SeriesSelection byName = new SeriesSelection("", name, null, null, null);
            if (values == null && stores.everywhere(name).isEmpty()) {
                // Readers take a heading's base out of its name, but a contract may still name the whole heading.
                byName = SeriesSelection.ofHeading(name).orElse(byName);
            }
            if (values != null && stores.files().ambiguous(SeriesName.of(name), area)) {
                // The contract's own series settles which of several names is meant.
                return StoredSeries.of(Provenance.Store.CONTRACT, values).track(values.name(), null, revisions, asOf);
            }
            return found(byName, values, from, path);
        }

        private Track found(SeriesSelection selection, @Nullable Series values, @Nullable YearMonth from, String path) {
            SeriesLookup lookup = new SeriesLookup(
                    stores,
                    agency,
                    new SeriesLookup.Request(
                            selection.name(),
                            selection.series(),
                            Objects.requireNonNullElse(selection.area(), area),
                            selection.area() == null,
                            selection.base(),
                            selection.daily(),
                            baseMonth,
                            from,
                            values,
                            revisions,
                            asOf,
                            path));
            // A selection names a series of the files, so the contract's own names are no suggestions for it.
            List<String> suggested = selection.name().isEmpty()
                    ? own.stream().map(SeriesDefinition::name).toList()
                    : List.of();
            return lookup.track().orElseThrow(() -> new InputException(Problem.of(path, lookup.absence(suggested))));
        }

        private Track derived(Derivation derivation, @Nullable YearMonth from, long reads) {
            String here = "indices." + derivation.name();
            boolean circular = trail.contains(derivation.name());
            trail.add(derivation.name());
            if (circular) {
                throw new InputException(Problem.of(here, MESSAGES.text("circular", String.join(" → ", trail))));
            }
            withinLimit(trail.size());
            YearMonth link = derivation.at();
            Track first = track(derivation.first(), from, here, reads);
            // A link reads its new series twice: in the month wanted and in the month of the link.
            Track second = link == null
                    ? track(derivation.second(), from, here, reads)
                    : track(derivation.second(), link, here, 2 * reads);
            withinLimit(parts);
            if (link != null && same(derivation, first, second)) {
                throw new InputException(
                        Problem.of(here, MESSAGES.text("linked-to-itself", derivation.first(), derivation.second())));
            }
            trail.remove(trail.size() - 1);
            return new DerivedTrack(derivation, first, second);
        }

        private boolean same(Derivation link, Track first, Track second) {
            return SeriesName.of(link.first()).equals(SeriesName.of(link.second()))
                    || (first instanceof PublishedTrack one
                            && second instanceof PublishedTrack other
                            && one.sameSeries(other));
        }

        /** The count is that of the outermost series, so that one is at fault. */
        private void withinLimit(long count) {
            if (count > Limit.DERIVED_PARTS.most()) {
                throw new InputException(Limit.DERIVED_PARTS.passed(null, "indices." + trail.get(0)));
            }
        }
    }
}
