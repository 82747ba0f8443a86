package org.reajuste.engine.index;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.number.Fraction;

/**
 * The value of a series in a month, and what it rests on.
 *
 * @param version the published value; null for a derived series
 * @param versions all the versions that {@code version} was picked from
 * @param operation how a derived series joins its operands; null for a published one
 * @param operands a derived value's parts: two for a product or quotient; for a link, old(t) up to the month of the
 *     link and old(M), new(t), new(M) after it
 */
public record Reading(
        String series,
        YearMonth month,
        Fraction value,
        boolean provisional,
        @Nullable IndexValue version,
        List<IndexValue> versions,
        Derivation.@Nullable Operation operation,
        List<Reading> operands) {

    static Reading published(String series, YearMonth month, IndexValue version, List<IndexValue> versions) {
        return new Reading(
                series, month, Fraction.of(version.value()), version.provisional(), version, versions, null, List.of());
    }

    static Reading derived(Derivation derivation, YearMonth month, Fraction value, Reading... operands) {
        boolean provisional = Arrays.stream(operands).anyMatch(Reading::provisional);
        return new Reading(
                derivation.name(),
                month,
                value,
                provisional,
                null,
                List.of(),
                derivation.operation(),
                List.of(operands));
    }
}
