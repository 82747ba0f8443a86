package org.reajuste.engine.index;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.provision.Revisions;
import org.reajuste.engine.text.Messages;
import org.reajuste.engine.text.Text;

/** The values of a published series that exist on a day, one version a month. */
final class PublishedTrack implements Track {
    private static final Messages MESSAGES = Messages.beside(PublishedTrack.class);

    private final Series series;
    private final Revisions revisions;
    private final @Nullable LocalDate asOf;
    private final Optional<YearMonth> last;

    PublishedTrack(Series series, Revisions revisions, @Nullable LocalDate asOf) {
        this.series = series;
        this.revisions = revisions;
        this.asOf = asOf;
        Map.Entry<YearMonth, List<IndexValue>> month = series.months().lastEntry();
        while (month != null && existing(month.getKey(), month.getValue(), asOf).isEmpty()) {
            month = series.months().lowerEntry(month.getKey());
        }
        last = Optional.ofNullable(month).map(Map.Entry::getKey);
    }

    private static List<IndexValue> existing(YearMonth month, List<IndexValue> versions, @Nullable LocalDate asOf) {
        return asOf == null
                ? versions
                : versions.stream()
                        .filter(version -> version.existsOn(asOf, month))
                        .toList();
    }

    /** A month's versions that exist on the day, oldest first. */
    private List<IndexValue> versions(YearMonth month) {
        return existing(month, series.months().getOrDefault(month, List.of()), asOf);
    }

    @Override
    public String name() {
        return series.name();
    }

    @Override
    public Optional<YearMonth> last() {
        return last;
    }

    @Override
    public boolean has(YearMonth month) {
        return !versions(month).isEmpty();
    }

    @Override
    public Reading read(YearMonth month, String path) {
        List<IndexValue> versions = versions(month);
        if (versions.isEmpty()) {
            Text message = series.months().containsKey(month)
                    ? MESSAGES.text("not-yet-published", name(), month, asOf)
                    : MESSAGES.text("missing-month", name(), month);
            throw new InputException(Problem.of(path, message));
        }
        IndexValue version = versions.get(revisions == Revisions.FIRST ? 0 : versions.size() - 1);
        if (version.value().signum() <= 0) {
            throw new InputException(
                    Problem.at(version.origin(), MESSAGES.text("not-positive", name(), month, version.value())));
        }
        return Reading.published(name(), month, version, versions);
    }
}
