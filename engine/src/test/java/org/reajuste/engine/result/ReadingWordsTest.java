package org.reajuste.engine.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertReads;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.version;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.index.DailyPick;
import org.reajuste.engine.index.Derivation;
import org.reajuste.engine.index.IndexBase;
import org.reajuste.engine.index.IndexValue;
import org.reajuste.engine.index.Provenance;
import org.reajuste.engine.index.Reading;
import org.reajuste.engine.index.SavedSeries;
import org.reajuste.engine.index.Series;
import org.reajuste.engine.index.SeriesIdentity;
import org.reajuste.engine.input.Place;
import org.reajuste.engine.number.Fraction;
import org.reajuste.engine.text.Text;

class ReadingWordsTest {
    private static final YearMonth MARCH = month("2024-03");
    private static final Provenance IN_FILE = new Provenance.Written(Provenance.Store.FILE, null);
    private static final SeriesIdentity RATE = SeriesIdentity.named("rate");

    private static Reading reading(String name, SeriesIdentity identity, Provenance provenance, boolean provisional) {
        return new Reading(
                name, MARCH, Fraction.ONE, provisional, null, List.of(), null, List.of(), identity, provenance);
    }

    /** The quote of a day of March, which stands on the line of that number. */
    private static IndexValue quote(int day) {
        return IndexValue.of(decimal("3.75"), Place.of("rates.csv", day));
    }

    private static Reading daily(DailyPick pick, boolean provisional) {
        Map<LocalDate, IndexValue> quotes =
                Map.of(MARCH.atDay(4), quote(4), MARCH.atDay(15), quote(15), MARCH.atDay(28), quote(28));
        return reading("rate", RATE, new Provenance.Daily(pick, new TreeMap<>(quotes)), provisional);
    }

    private static SavedSeries copy(int day, IndexValue quote) {
        return new SavedSeries(Series.daily(RATE, new TreeMap<>(Map.of(MARCH.atDay(day), List.of(quote)))), "");
    }

    private static Text store(Reading reading, SavedSeries... copies) {
        return Objects.requireNonNull(ReadingWords.store(reading, List.of(copies)));
    }

    private static Reading inMarch(Contracts contract) {
        return contract.work("2024-03", "1")
                .factor("")
                .terms()
                .get(0)
                .indices()
                .get(0)
                .current();
    }

    private static Reading derived(Derivation derivation) {
        return inMarch(new Contracts()
                .formula("0", Contracts.term("1", derivation.name()))
                .index(derivation)
                .index("A", "100 110 120")
                .index("B", "50 55 60"));
    }

    @ParameterizedTest
    @CsvSource({
        "Steel, Steel, '', false, Steel",
        "47, 47, Labour, false, 47 Labour",
        "steel, Steel (I), '', false, steel",
        "rebar, Steel, '', true, rebar: Steel",
        "crew, 47, Labour, true, crew: 47 Labour"
    })
    void aLabelAddsTheSeriesOwnNameAndTitleWhereTheySayMore(
            String name, String own, String title, boolean renamed, String label) {
        Reading reading = reading(name, new SeriesIdentity(own, "", null, title), IN_FILE, false);
        assertThat(ReadingWords.renamed(reading)).isEqualTo(renamed);
        assertThat(ReadingWords.label(reading)).isEqualTo(label);
    }

    @ParameterizedTest
    @CsvSource({"CONTRACT, contrato, contract", "FILE, archivo, file", "SAVED_COPY, copia guardada, saved copy"})
    void aWrittenValueNamesItsStore(Provenance.Store store, String spanish, String english) {
        assertReads(store(reading("rate", RATE, new Provenance.Written(store, null), false)), spanish, english);
    }

    @Test
    void aDerivedValueHasNoStore() {
        assertThat(ReadingWords.store(reading("rate", RATE, new Provenance.Derived(), false), List.of()))
                .isNull();
    }

    @Test
    void aDailyValueNamesEachStoreOfTheQuotesUsedOnce() {
        SavedSeries ofTheFourth = copy(4, quote(4));
        assertReads(store(daily(DailyPick.FIRST, false), ofTheFourth), "copia guardada", "saved copy");
        assertReads(store(daily(DailyPick.LAST, false), ofTheFourth), "archivo", "file");
        assertReads(store(daily(DailyPick.AVERAGE, false), ofTheFourth), "copia guardada, archivo", "saved copy, file");
    }

    @Test
    void aQuoteIsAFilesWhereTheCopyHasAnotherForThatDay() {
        assertThat(ReadingWords.storeOf(Map.entry(MARCH.atDay(4), quote(4)), List.of(copy(4, version("3.70")))))
                .isEqualTo(Provenance.Store.FILE);
    }

    @Test
    void aValueWrittenOnceGivesOnlyItsPlace() {
        assertReads(ReadingWords.origin(inMarch(Contracts.rising())), "indices.csv:7", "indices.csv:7");
    }

    @Test
    void aRevisedValueSaysWhichVersionItIs() {
        assertReads(
                ReadingWords.origin(inMarch(Contracts.following("100 110 119p@2024-04-15,120p@2024-05-15"))),
                "indices.csv:7, publicado el 2024-05-15, versión 2 de 2, provisional",
                "indices.csv:7, published on 2024-05-15, version 2 of 2, provisional");
    }

    @Test
    void aValueInForceSaysSinceWhen() {
        assertReads(
                ReadingWords.written(version("460").holdingFrom(month("2024-01")), List.of()),
                "indices.csv:7, vigente desde 2024-01",
                "indices.csv:7, in force since 2024-01");
    }

    @Test
    void aPickedQuoteGivesItsDayAndPlace() {
        assertReads(
                ReadingWords.origin(daily(DailyPick.FIRST, false)),
                "primera cotización del mes, del 2024-03-04: rates.csv:4",
                "first quote of the month, on 2024-03-04: rates.csv:4");
        assertReads(
                ReadingWords.origin(daily(DailyPick.LAST, true)),
                "última cotización del mes, del 2024-03-28: rates.csv:28, provisional",
                "last quote of the month, on 2024-03-28: rates.csv:28, provisional");
    }

    @Test
    void anAverageGivesTheCountAndBothEndsOfItsQuotes() {
        assertReads(
                ReadingWords.origin(daily(DailyPick.AVERAGE, false)),
                "promedio de las cotizaciones del 2024-03-04 al 2024-03-28, que son 3: de rates.csv:4 a rates.csv:28",
                "average of the quotes from 2024-03-04 to 2024-03-28, 3 in all: rates.csv:4 to rates.csv:28");
    }

    @Test
    void theBaseOfALinkIsSaidToBeImplied() {
        assertReads(
                ReadingWords.origin(reading("rate", RATE, new Provenance.BaseOfLink(), false)),
                "100 implícito: es el mes base de la serie nueva del empalme",
                "implied 100: this is the base month of the new series of the link");
    }

    @ParameterizedTest
    @CsvSource({"MULTIPLY, A (2024-03) × B (2024-03)", "DIVIDE, A (2024-03) / B (2024-03)"})
    void aProductOrQuotientShowsItsOperands(Derivation.Operation operation, String expected) {
        assertReads(ReadingWords.origin(derived(new Derivation("P", operation, "A", "B", null))), expected, expected);
    }

    @ParameterizedTest
    @CsvSource({"2024-02, A (2024-02) × B (2024-03) / B (2024-02)", "2024-03, A (2024-03)"})
    void aLinkShowsTheNewSeriesOnlyAfterItsMonth(String at, String expected) {
        assertReads(
                ReadingWords.origin(derived(new Derivation("P", Derivation.Operation.LINK, "A", "B", month(at)))),
                expected,
                expected);
    }

    @Test
    void anOperandGivesItsAreaAndBaseUnlessTheContractNamesIt() {
        SeriesIdentity identity = new SeriesIdentity("47", "2", IndexBase.ofYear(2007), "");
        Reading product = new Reading(
                "P",
                MARCH,
                Fraction.ONE,
                false,
                null,
                List.of(),
                Derivation.Operation.MULTIPLY,
                List.of(reading("47", identity, IN_FILE, false), reading("crew", identity, IN_FILE, false)));
        assertReads(
                ReadingWords.origin(product),
                "47 (2024-03, área 2, base 2007) × crew (2024-03)",
                "47 (2024-03, area 2, base 2007) × crew (2024-03)");
    }
}
