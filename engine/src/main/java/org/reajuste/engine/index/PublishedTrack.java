package org.reajuste.engine.index;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.provision.Revisions;
import org.reajuste.engine.text.Messages;
import org.reajuste.engine.text.Text;

/** The values of a published series that exist on a day, one version a month. Immutable, so contracts share it. */
final class PublishedTrack implements Track {
    private static final Messages MESSAGES = Messages.beside(PublishedTrack.class);

    private final Series series;
    private final @Nullable LocalDate asOf;
    private final Optional<YearMonth> last;
    /** Each month's reading from the series' first month on; null where none exists. */
    private final @Nullable Reading[] readings;

    private final int first;

    PublishedTrack(Series series, Revisions revisions, @Nullable LocalDate asOf) {
        this.series = series;
        this.asOf = asOf;
        first = series.months().isEmpty() ? 0 : ordinal(series.months().firstKey());
        readings = new Reading
                [series.months().isEmpty() ? 0 : ordinal(series.months().lastKey()) - first + 1];
        YearMonth latest = null;
        for (Map.Entry<YearMonth, List<IndexValue>> entry : series.months().entrySet()) {
            YearMonth month = entry.getKey();
            List<IndexValue> versions = asOf == null
                    ? entry.getValue()
                    : entry.getValue().stream()
                            .filter(version -> version.existsOn(asOf, month))
                            .toList();
            if (!versions.isEmpty()) {
                readings[ordinal(month) - first] = Reading.published(
                        series.name(),
                        month,
                        versions.get(revisions == Revisions.FIRST ? 0 : versions.size() - 1),
                        versions);
                latest = month;
            }
        }
        last = Optional.ofNullable(latest);
    }

    private static int ordinal(YearMonth month) {
        return month.getYear() * 12 + month.getMonthValue();
    }

    private @Nullable Reading reading(YearMonth month) {
        int position = ordinal(month) - first;
        return position < 0 || position >= readings.length ? null : readings[position];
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
        return reading(month) != null;
    }

    @Override
    public List<Reading> between(YearMonth from, YearMonth to) {
        int start = Math.max(0, ordinal(from) - first);
        int end = Math.min(readings.length, ordinal(to) - first + 1);
        List<Reading> found = new ArrayList<>(Math.max(0, end - start));
        for (int position = start; position < end; position++) {
            Reading reading = readings[position];
            if (reading != null && reading.value().signum() > 0) {
                found.add(reading);
            }
        }
        return found;
    }

    @Override
    public Reading read(YearMonth month, String path) {
        Reading reading = reading(month);
        if (reading == null) {
            Text message = series.months().containsKey(month)
                    ? MESSAGES.text("not-yet-published", name(), month, asOf)
                    : MESSAGES.text("missing-month", name(), month);
            throw new InputException(Problem.of(path, message));
        } else if (reading.value().signum() <= 0) {
            IndexValue version = Objects.requireNonNull(reading.version());
            throw new InputException(
                    Problem.at(version.origin(), MESSAGES.text("not-positive", name(), month, version.value())));
        }
        return reading;
    }
}
