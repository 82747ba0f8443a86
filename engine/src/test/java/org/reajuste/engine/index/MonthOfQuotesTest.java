package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.fraction;
import static org.reajuste.engine.Samples.row;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.provision.Revisions;

class MonthOfQuotesTest {
    private static List<MonthOfQuotes> months(String quotes, @Nullable LocalDate asOf) {
        return MonthOfQuotes.of(Quotes.daily(quotes), Revisions.LATEST, asOf);
    }

    @ParameterizedTest
    @CsvSource({"FIRST, 3, 1", "LAST, 2, 1", "AVERAGE, 10/3, 3"})
    void aPickGivesTheMonthsValueUnrounded(DailyPick pick, String value, int used) {
        MonthOfQuotes january = months("01-02=3 01-15=5 01-31=2 02-01=99", null).get(0);
        assertThat(january.value(pick)).isEqualTo(fraction(value));
        assertThat(january.used(pick)).hasSize(used);
    }

    @ParameterizedTest
    @CsvSource({"FIRST, 1", "LATEST, 3"})
    void aDayGivesItsFirstOrItsLatestVersion(Revisions revisions, String value) {
        assertThat(MonthOfQuotes.of(Quotes.daily("01-31=1,2,3"), revisions, null))
                .extracting(month -> month.value(DailyPick.LAST))
                .containsExactly(fraction(value));
    }

    @ParameterizedTest
    @CsvSource({"2024-01-09, ''", "2024-01-10, 1", "2024-01-19, 1", "2024-01-20, 2", "2024-02-05, 2 7"})
    void aQuoteExistsFromItsOwnDayOrFromItsPublication(LocalDate asOf, String values) {
        assertThat(months("01-10=1,2@2024-01-20 02-05=7", asOf).stream()
                        .map(month -> row(month.value(DailyPick.LAST)))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(values);
    }

    @ParameterizedTest
    @CsvSource({
        "01-30=1, , true",
        "01-31=1, , false",
        "01-30=1 02-01=1, , false",
        "01-30=1, 2024-06-01, true",
        "01-30=1 01-31=1, 2024-01-30, true",
        "01-30=1 01-31=1, 2024-01-31, false",
        "01-30=1 02-05=1, 2024-01-31, true",
        "01-30=1 02-05=1, 2024-02-01, false"
    })
    void aMonthThatMayGetMoreQuotesIsProvisional(String quotes, @Nullable LocalDate asOf, boolean expected) {
        MonthOfQuotes january = months(quotes, asOf).get(0);
        assertThat(january.month()).isEqualTo(Contracts.BASE);
        assertThat(january.unfinished()).isEqualTo(expected);
        assertThat(january.provisional(DailyPick.LAST)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"FIRST, false", "LAST, true", "AVERAGE, true"})
    void aFinishedMonthIsProvisionalIfAQuoteThatItUsesIs(DailyPick pick, boolean expected) {
        assertThat(months("01-02=1 01-31=2p", null).get(0).provisional(pick)).isEqualTo(expected);
    }
}
