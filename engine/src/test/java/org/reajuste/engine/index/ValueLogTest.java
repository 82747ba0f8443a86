package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.series;
import static org.reajuste.engine.Samples.version;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reajuste.engine.input.Place;

class ValueLogTest {
    @Test
    void packedValuesAreThoseThatWereAdded() {
        Random random = new Random(14);
        ValueLog<YearMonth> log = ValueLog.ofMonths();
        Map<YearMonth, List<IndexValue>> added = new TreeMap<>();
        for (int line = 1; line < 3_000; line++) {
            YearMonth month = YearMonth.of(1990, 1).plusMonths(random.nextInt(900));
            List<IndexValue> versions = added.computeIfAbsent(month, unused -> new ArrayList<>());
            assertThat(log.latest(month)).isEqualTo(versions.stream().reduce((older, newer) -> newer));
            IndexValue value = new IndexValue(
                    new BigDecimal(new BigInteger(random.nextInt(90), random), random.nextInt(12) - 2),
                    versions.isEmpty() ? null : month.atDay(15),
                    random.nextBoolean(),
                    new Place("a.xlsx", "sheet " + line % 3, line, line % 200),
                    random.nextBoolean() ? null : month);
            versions.add(value);
            log.add(month, value);
        }
        assertThat(log.packed()).isEqualTo(added);
        assertThat(log.packedUntilUsed()).isEqualTo(added);
    }

    @Test
    void aNewLogHoldsNothing() {
        ValueLog<YearMonth> log = ValueLog.ofMonths();
        assertThat(log.size()).isZero();
        assertThat(log.covers(month("2000-01"))).isFalse();
        assertThat(log.latest(month("2000-01"))).isEmpty();
        assertThat(log.unpacked()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1999-10, false, -", "1999-11, true, 1", "1999-12, true, -", "2000-02, true, 3", "2000-03, false, -"})
    void aLogCoversItsFirstDateToItsLastWhateverTheirOrder(YearMonth wanted, boolean covered, String latest) {
        ValueLog<YearMonth> log = ValueLog.ofMonths();
        log.add(month("2000-02"), version("2"));
        log.add(month("1999-11"), version("1"));
        log.add(month("2000-02"), version("3"));
        assertThat(log.size()).isEqualTo(3);
        assertThat(log.covers(wanted)).isEqualTo(covered);
        assertThat(log.latest(wanted).map(value -> value.value().toString()).orElse("-"))
                .isEqualTo(latest);
    }

    @Test
    void daysAreUnpackedInOrderWithTheirVersionsAsAdded() {
        LocalDate early = LocalDate.parse("1969-12-31");
        LocalDate leap = LocalDate.parse("2024-02-29");
        ValueLog<LocalDate> log = ValueLog.ofDays();
        log.add(leap, version("3.71@2024-03-05"));
        log.add(early, version("0.5"));
        log.add(leap, version("3.70p@2024-03-01"));
        assertThat(log.unpacked())
                .containsExactly(
                        Map.entry(early, List.of(version("0.5"))),
                        Map.entry(leap, List.of(version("3.71@2024-03-05"), version("3.70p@2024-03-01"))));
        assertThat(log.latest(leap)).contains(version("3.70p@2024-03-01"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-1",
                "100.50",
                "1E+5",
                "0.000001",
                "999999999999999999",
                "-999999999999999999",
                "9999999999999999999",
                "-9.999999999999999999",
                "123456789012345678901234567890.123"
            })
    void aValueKeepsItsSignDigitsAndDecimals(String written) {
        ValueLog<YearMonth> log = ValueLog.ofMonths();
        log.add(month("2024-01"), version(written));
        assertThat(log.latest(month("2024-01")).orElseThrow().value()).isEqualTo(decimal(written));
    }

    @Test
    void aValueKeepsItsPlaceAmongManyFilesAndSheets() {
        Random random = new Random(3);
        ValueLog<YearMonth> log = ValueLog.ofMonths();
        List<IndexValue> added = new ArrayList<>();
        for (int line = 1; line <= 300; line++) {
            Place place = new Place(random.nextInt(4) + ".xlsx", "sheet " + random.nextInt(5), line, 16_384);
            IndexValue value = IndexValue.of(BigDecimal.ONE, place);
            added.add(value);
            log.add(month("2024-01"), value);
        }
        assertThat(log.unpacked()).containsExactly(Map.entry(month("2024-01"), added));
    }

    @Test
    void aLogMayBeReplacedByOneThatHoldsOtherValues() {
        ValueLog<YearMonth> log = ValueLog.ofMonths();
        log.add(month("2020-01"), version("9"));
        ValueLog<YearMonth> other = log.holding(series("A", "1,2 - 3").months());
        assertThat(other.unpacked())
                .containsExactly(
                        Map.entry(month("2024-01"), List.of(version("1"), version("2"))),
                        Map.entry(month("2024-03"), List.of(version("3"))));
        assertThat(log.unpacked()).containsExactly(Map.entry(month("2020-01"), List.of(version("9"))));
    }
}
