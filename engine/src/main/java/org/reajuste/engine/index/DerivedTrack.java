package org.reajuste.engine.index;

import java.time.YearMonth;
import java.util.Optional;
import org.reajuste.engine.number.Fraction;

/** A series linked from, multiplied by or divided by another, month by month. */
record DerivedTrack(Derivation derivation, Track first, Track second) implements Track {
    @Override
    public String name() {
        return derivation.name();
    }

    @Override
    public Optional<YearMonth> last() {
        YearMonth link = derivation.at();
        if (link == null) {
            return first.last().flatMap(one -> second.last().map(other -> one.isBefore(other) ? one : other));
        }
        return second.last()
                .filter(end -> end.isAfter(link))
                .or(() -> first.last().map(end -> end.isAfter(link) ? link : end));
    }

    @Override
    public boolean has(YearMonth month) {
        YearMonth link = derivation.at();
        if (link == null) {
            return first.has(month) && second.has(month);
        }
        // A missing value at the link itself is a fault for read to name, not a month to fall back from.
        return month.isAfter(link) ? second.has(month) : first.has(month);
    }

    @Override
    public Reading read(YearMonth month, String path) {
        YearMonth link = derivation.at();
        if (link != null) {
            return linked(month, link, path);
        }
        Reading left = first.read(month, path);
        Reading right = second.read(month, path);
        Fraction value = derivation.operation() == Derivation.Operation.DIVIDE
                ? left.value().over(right.value())
                : left.value().times(right.value());
        return Reading.derived(derivation, month, value, left, right);
    }

    private Reading linked(YearMonth month, YearMonth link, String path) {
        if (!month.isAfter(link)) {
            Reading old = first.read(month, path);
            return Reading.derived(derivation, month, old.value(), old);
        }
        Reading oldAtLink = first.read(link, path);
        Reading current = second.read(month, path);
        Reading newAtLink = second.read(link, path);
        Fraction value = oldAtLink.value().times(current.value()).over(newAtLink.value());
        return Reading.derived(derivation, month, value, oldAtLink, current, newAtLink);
    }
}
