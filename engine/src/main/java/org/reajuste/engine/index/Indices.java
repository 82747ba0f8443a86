package org.reajuste.engine.index;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Limit;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.provision.Revisions;
import org.reajuste.engine.text.Likeness;
import org.reajuste.engine.text.Messages;
import org.reajuste.engine.text.Text;

/**
 * Every series that one contract can name: its own, which win month by month, and those of the index files. Safe
 * for several threads.
 */
public final class Indices {
    private static final Messages MESSAGES = Messages.beside(Indices.class);
    private static final int SUGGESTIONS = 3;

    private final List<SeriesDefinition> own;
    private final NameIndex<SeriesDefinition> ownByName = new NameIndex<>();
    private final IndexLibrary library;
    private final String area;
    private final @Nullable LocalDate asOf;
    private final Tracks tracks;
    private final Map<String, SeriesDefinition> found = new ConcurrentHashMap<>();

    private Indices(List<SeriesDefinition> own, IndexLibrary library, String area, @Nullable LocalDate asOf) {
        this.own = own;
        this.library = library;
        this.area = area;
        this.asOf = asOf;
        // A contract with no series of its own sees what every other such contract does.
        tracks = own.isEmpty() ? library.tracks() : new Tracks();
        own.forEach(definition -> ownByName.add(SeriesName.of(definition.name()), definition));
    }

    /** With {@code asOf}, only the values published by that day exist. */
    public static Indices of(List<SeriesDefinition> own, IndexLibrary library, String area, @Nullable LocalDate asOf) {
        return new Indices(List.copyOf(own), library, area, asOf);
    }

    public Optional<LocalDate> asOf() {
        return Optional.ofNullable(asOf);
    }

    /**
     * The series of a name.
     *
     * @param path the key to blame where the name is unknown or ambiguous
     */
    public Track track(String name, Revisions revisions, String path) {
        return tracks.get(new Tracks.Key(name, area, revisions, asOf), () -> new Walk(revisions).track(name, path));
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

    private SeriesDefinition definition(String written, String path) {
        SeriesName name = SeriesName.of(written);
        List<Series> filed = library.find(name, area);
        // A mark that tells two filed series apart also tells one of them from the contract's own.
        List<SeriesDefinition> mine = filed.isEmpty() ? ownByName.find(name) : ownByName.butForFootnotes(name, true);
        List<? extends SeriesDefinition> candidates = mine.isEmpty() ? filed : mine;
        if (candidates.size() != 1) {
            List<String> names = candidates.stream().map(SeriesDefinition::name).toList();
            throw new InputException(Problem.of(
                    path,
                    names.isEmpty() ? unknown(written, name) : MESSAGES.text("ambiguous", written, quoted(names))));
        }
        SeriesDefinition chosen = candidates.get(0);
        return !mine.isEmpty() && filed.size() == 1 && chosen instanceof Series series
                ? series.over(filed.get(0))
                : chosen;
    }

    private Text unknown(String written, SeriesName name) {
        List<String> areas = library.areasOf(name);
        if (!areas.isEmpty()) {
            return area.isEmpty()
                    ? MESSAGES.text("needs-area", written, areas)
                    : MESSAGES.text("other-area", written, area, areas);
        }
        List<String> known = Stream.concat(own.stream(), library.series().stream())
                .map(SeriesDefinition::name)
                .toList();
        return known.isEmpty()
                ? MESSAGES.text("no-indices", written)
                : MESSAGES.text("unknown", written, quoted(Likeness.nearest(written, known, SUGGESTIONS)));
    }

    private static List<Text> quoted(List<String> names) {
        return names.stream().map(name -> MESSAGES.text("quoted", name)).toList();
    }

    /** One descent through derived series, which must end and stay small. */
    private final class Walk {
        private final Revisions revisions;
        private final List<String> trail = new ArrayList<>();
        private long parts;

        Walk(Revisions revisions) {
            this.revisions = revisions;
        }

        Track track(String name, String path) {
            return track(name, path, 1);
        }

        private Track track(String name, String path, long reads) {
            SeriesDefinition definition = found.computeIfAbsent(name, unused -> definition(name, path));
            if (definition instanceof Series series) {
                parts += reads;
                return new PublishedTrack(series, revisions, asOf);
            }
            Derivation derivation = (Derivation) definition;
            String here = "indices." + derivation.name();
            boolean circular = trail.contains(derivation.name());
            trail.add(derivation.name());
            if (circular) {
                throw new InputException(Problem.of(here, MESSAGES.text("circular", String.join(" → ", trail))));
            }
            withinLimit(trail.size());
            Track first = track(derivation.first(), here, reads);
            // A link reads its new series twice: in the month wanted and in the month of the link.
            Track second = track(derivation.second(), here, derivation.at() == null ? reads : 2 * reads);
            withinLimit(parts);
            trail.remove(trail.size() - 1);
            return new DerivedTrack(derivation, first, second);
        }

        /** The count is that of the outermost series, so that one is at fault. */
        private void withinLimit(long count) {
            if (count > Limit.DERIVED_PARTS.most()) {
                throw new InputException(Limit.DERIVED_PARTS.passed(null, "indices." + trail.get(0)));
            }
        }
    }
}
