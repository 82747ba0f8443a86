package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.Samples.series;
import static org.reajuste.engine.Samples.version;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackedValuesTest {
    private static final YearMonth JANUARY = month("2024-01");
    private static final YearMonth MARCH = month("2024-03");
    private static final YearMonth MAY = month("2024-05");

    private static NavigableMap<YearMonth, List<IndexValue>> plain(String values) {
        return series("A", values).months();
    }

    private static NavigableMap<YearMonth, List<IndexValue>> packed(String values, boolean untilUsed) {
        ValueLog<YearMonth> log = ValueLog.ofMonths().holding(plain(values));
        return untilUsed ? log.packedUntilUsed() : log.packed();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMonthIsFoundByItsKey(boolean untilUsed) {
        NavigableMap<YearMonth, List<IndexValue>> values = packed("1 - 3,4", untilUsed);
        assertThat(values.get(MARCH)).containsExactly(version("3"), version("4"));
        assertThat(values.get(MAY)).isNull();
        assertThat(row(values.containsKey(MARCH), values.containsKey(MAY), values.size(), values.isEmpty()))
                .isEqualTo("true false 2 false");
        assertThat(packed("-", untilUsed).isEmpty()).isTrue();
    }

    @Test
    void theNeighboursOfAMonthAreThoseOfASortedMap() {
        NavigableMap<YearMonth, List<IndexValue>> values = packed("1 - 3 - 5", false);
        Map.Entry<YearMonth, List<IndexValue>> january = Map.entry(JANUARY, List.of(version("1")));
        Map.Entry<YearMonth, List<IndexValue>> march = Map.entry(MARCH, List.of(version("3")));
        Map.Entry<YearMonth, List<IndexValue>> may = Map.entry(MAY, List.of(version("5")));
        assertThat(row(values.firstKey(), values.lastKey(), values.comparator()))
                .isEqualTo("2024-01 2024-05 -");
        assertThat(List.of(values.firstEntry(), values.lastEntry())).containsExactly(january, may);
        assertThat(row(
                        values.lowerKey(MARCH),
                        values.floorKey(MARCH),
                        values.ceilingKey(MARCH),
                        values.higherKey(MARCH)))
                .isEqualTo("2024-01 2024-03 2024-03 2024-05");
        assertThat(List.of(
                        values.lowerEntry(MARCH),
                        values.floorEntry(MARCH),
                        values.ceilingEntry(MARCH),
                        values.higherEntry(MARCH)))
                .containsExactly(january, march, march, may);
        YearMonth hole = month("2024-02");
        assertThat(row(values.floorKey(hole), values.ceilingKey(hole))).isEqualTo("2024-01 2024-03");
        assertThat(List.of(values.floorEntry(hole), values.ceilingEntry(hole))).containsExactly(january, march);
    }

    @Test
    void theViewsAreThoseOfASortedMap() {
        NavigableMap<YearMonth, List<IndexValue>> values = packed("1 - 3 - 5", false);
        assertThat(values.navigableKeySet()).containsExactly(JANUARY, MARCH, MAY);
        assertThat(values.descendingKeySet()).containsExactly(MAY, MARCH, JANUARY);
        assertThat(values.descendingMap().keySet()).containsExactly(MAY, MARCH, JANUARY);
        assertThat(values.subMap(JANUARY, MAY).keySet()).containsExactly(JANUARY, MARCH);
        assertThat(values.subMap(JANUARY, false, MAY, true).keySet()).containsExactly(MARCH, MAY);
        assertThat(values.headMap(MARCH).keySet()).containsExactly(JANUARY);
        assertThat(values.headMap(MARCH, true).keySet()).containsExactly(JANUARY, MARCH);
        assertThat(values.tailMap(MARCH).keySet()).containsExactly(MARCH, MAY);
        assertThat(values.tailMap(MARCH, false).keySet()).containsExactly(MAY);
    }

    @Test
    void nothingCanBeChanged() {
        NavigableMap<YearMonth, List<IndexValue>> values = packed("1", true);
        List<Runnable> changes = List.of(
                values::pollFirstEntry,
                values::pollLastEntry,
                values::clear,
                () -> values.put(MAY, List.of()),
                () -> values.firstEntry().getValue().clear());
        for (Runnable change : changes) {
            assertThatThrownBy(change::run).isInstanceOf(UnsupportedOperationException.class);
        }
    }

    @Test
    void datedVersionsAreUnpackedInTheOrderOfTheirDates() {
        ValueLog<YearMonth> log = ValueLog.ofMonths();
        log.add(JANUARY, version("2@2024-03-15"));
        log.add(JANUARY, version("1@2024-02-15"));
        assertThat(log.packed().get(JANUARY)).containsExactly(version("1@2024-02-15"), version("2@2024-03-15"));
    }

    @Test
    void valuesPackedUntilUsedAreUnpackedOnce() {
        NavigableMap<YearMonth, List<IndexValue>> values = packed("1", true);
        List<IndexValue> first = values.get(JANUARY);
        assertThat(values.get(JANUARY)).containsExactly(version("1")).isSameAs(first);
    }

    @Test
    void aMergerIsPackedOnlyIfOneOfItsPartsIsPackedBetweenUses() {
        NavigableMap<YearMonth, List<IndexValue>> merged = plain("1 2");
        assertThat(PackedValues.like(merged, packed("1", false), plain("- 2")))
                .isInstanceOf(PackedValues.class)
                .isEqualTo(merged);
        assertThat(PackedValues.like(merged, plain("1"), packed("- 2", false)))
                .isInstanceOf(PackedValues.class)
                .isEqualTo(merged);
        assertThat(PackedValues.like(merged, packed("1", true), plain("- 2"))).isSameAs(merged);
    }
}
