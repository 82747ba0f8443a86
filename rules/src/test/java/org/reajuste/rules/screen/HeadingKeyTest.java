package org.reajuste.rules.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.contract.DayOrMonth;
import org.reajuste.engine.contract.Kind;
import org.reajuste.engine.contract.Pricing;
import org.reajuste.rules.fact.Contract;

/** A part of the heading that the key overlooked would give one contract the decisions of another. */
class HeadingKeyTest {
    private static final RecordComponent[] PARTS = Contract.class.getRecordComponents();
    private static final Map<Class<?>, List<?>> VALUES = Map.of(
            String.class, List.of("Aa", "BB"),
            Kind.class, List.of(Kind.values()),
            Pricing.class, List.of(Pricing.values()),
            boolean.class, List.of(false, true),
            int.class, List.of(0, 1),
            DayOrMonth.class,
                    Arrays.asList(
                            null,
                            DayOrMonth.of(YearMonth.of(2021, 1)),
                            DayOrMonth.of(YearMonth.of(2021, 2)),
                            DayOrMonth.of(YearMonth.of(2022, 1)),
                            DayOrMonth.of(LocalDate.of(2021, 1, 1)),
                            DayOrMonth.of(LocalDate.of(2021, 1, 2))));

    private static HeadingKey with(RecordComponent changed, Object value) throws ReflectiveOperationException {
        Class<?>[] types = Arrays.stream(PARTS).map(RecordComponent::getType).toArray(Class<?>[]::new);
        Object[] values = Arrays.stream(PARTS)
                .map(part ->
                        part == changed ? value : VALUES.get(part.getType()).get(0))
                .toArray();
        return new HeadingKey(Contract.class.getConstructor(types).newInstance(values));
    }

    @Test
    void keysAreEqualJustWhereTheirHeadingsAre() throws ReflectiveOperationException {
        for (RecordComponent part : PARTS) {
            for (Object one : VALUES.get(part.getType())) {
                for (Object other : VALUES.get(part.getType())) {
                    if (one == other) {
                        assertThat(with(part, one)).isEqualTo(with(part, other)).hasSameHashCodeAs(with(part, other));
                    } else {
                        assertThat(with(part, one)).isNotEqualTo(with(part, other));
                    }
                }
            }
        }
    }
}
