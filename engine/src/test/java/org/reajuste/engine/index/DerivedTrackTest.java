package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Samples.fraction;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.Samples.series;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.index.Provenance.Store;
import org.reajuste.engine.number.Fraction;
import org.reajuste.engine.provision.Revisions;

class DerivedTrackTest {
    private static final YearMonth FEBRUARY = month("2024-02");
    private static final Derivation LINK = new Derivation("D", Derivation.Operation.LINK, "A", "B", FEBRUARY);

    private static Derivation product(String name, String first, String second) {
        return new Derivation(name, Derivation.Operation.MULTIPLY, first, second, null);
    }

    private static Indices indices(String first, String second, List<Derivation> derived) {
        List<SeriesDefinition> own = new ArrayList<>(derived);
        own.add(series("A", first));
        own.add(series("B", second));
        return Indices.of(own, IndexLibrary.EMPTY, "", null);
    }

    private static Track track(String first, String second, Derivation... derived) {
        return indices(first, second, List.of(derived)).track(derived[0].name(), Revisions.LATEST, "key");
    }

    @Test
    void aLinkIsTheOldSeriesUpToItsMonthAndThenFollowsTheNew() {
        Track track = track("190 200 999", "- 30 31p", LINK);
        Reading after = track.read(month("2024-03"), "");
        assertThat(after.value()).isEqualTo(fraction("620/3"));
        assertThat(row(
                        track.name(),
                        after.series(),
                        after.month(),
                        after.operation(),
                        after.provisional(),
                        after.version(),
                        after.versions()))
                .isEqualTo("D D 2024-03 LINK true - []");
        assertThat(after.operands())
                .extracting(part -> row(part.series(), part.month(), part))
                .containsExactly("A 2024-02 200", "B 2024-03 31", "B 2024-02 30");
        assertThat(row(
                        track.read(Contracts.BASE, ""),
                        track.read(FEBRUARY, ""),
                        track.read(FEBRUARY, "").operands().size(),
                        track.read(FEBRUARY, "").provisional()))
                .isEqualTo("190 200 1 false");
    }

    @ParameterizedTest
    @CsvSource({"1 1, - 1 1, 2024-03 true true", "1 1 1, - 1, 2024-02 true false", "1, - 1, 2024-01 false false"})
    void aLinkEndsWithTheSeriesThatItFollows(String old, String current, String expected) {
        Track track = track(old, current, LINK);
        assertThat(row(track.last().orElseThrow(), track.has(FEBRUARY), track.has(month("2024-03"))))
                .isEqualTo(expected);
    }

    @Test
    void aLinkNeedsBothSeriesInItsMonth() {
        assertRefused(
                () -> track("1 1", "- - 1", LINK).read(month("2024-03"), "key"),
                "key",
                "«B» no tiene valor para 2024-02",
                "\"B\" has no value for 2024-02");
    }

    @ParameterizedTest
    @CsvSource({"1 1 1, 1 1", "1 1, 1 1 1"})
    void aProductEndsWithItsShorterSeries(String first, String second) {
        Track track = track(first, second, product("D", "A", "B"));
        assertThat(row(track.last().orElseThrow(), track.has(FEBRUARY), track.has(month("2024-03"))))
                .isEqualTo("2024-02 true false");
    }

    @Test
    void derivedSeriesNestAndAreNotRounded() {
        assertThat(track(
                                "10",
                                "3",
                                product("P", "Q", "Q"),
                                new Derivation("Q", Derivation.Operation.DIVIDE, "A", "B", null))
                        .read(Contracts.BASE, "")
                        .value())
                .isEqualTo(fraction("100/9"));
    }

    @Test
    void aCircleOrAnUnknownPartIsBlamedOnTheDerivedSeries() {
        assertRefused(
                () -> track("1", "1", product("P", "A", "Q"), product("Q", "p", "B")),
                "indices.P",
                "círculo: P → Q → P.",
                "circle: P → Q → P.");
        assertRefused(() -> track("1", "1", product("P", "A", "Z")), "indices.P", "llamado «Z»", "named \"Z\"");
    }
    /** Each level uses the one below twice, so the last rests on 2 to the power of {@code levels} series. */
    private static List<Derivation> doubling(int levels) {
        return IntStream.rangeClosed(1, levels)
                .mapToObj(i -> i == 1 ? product("L1", "A", "A") : product("L" + i, "L" + (i - 1), "L" + (i - 1)))
                .toList();
    }

    @Test
    void aDerivedSeriesRestsOnAtMostSixtyFour() {
        List<Derivation> derived = new ArrayList<>(doubling(6));
        derived.add(product("P", "L6", "A"));
        derived.add(new Derivation("D", Derivation.Operation.LINK, "A", "L5", FEBRUARY));
        Indices indices = indices("2", "1", derived);
        assertThat(indices.track("L6", Revisions.LATEST, "")
                        .read(Contracts.BASE, "")
                        .value())
                .isEqualTo(Fraction.of(BigDecimal.valueOf(2).pow(64)));
        assertRefused(
                () -> indices.track("P", Revisions.LATEST, ""),
                "indices.P",
                "límite de 64 series",
                "limit of 64 component");
        assertRefused(
                () -> indices.track("D", Revisions.LATEST, ""),
                "indices.D",
                "límite de 64 series",
                "limit of 64 component");
        assertRefused(
                () -> indices("2", "1", doubling(5000)).track("L5000", Revisions.LATEST, ""),
                "indices.L5000",
                "límite de 64 series",
                "limit of 64 component");
    }

    @Test
    void anOperationIsFoundAtAnyDepthEvenInACircle() {
        Indices indices = indices("1", "1", List.of(product("P", "P", "D"), LINK));
        assertThat(row(
                        indices.derives("p", Derivation.Operation.LINK),
                        indices.derives("P", Derivation.Operation.DIVIDE),
                        indices.derives("A", Derivation.Operation.LINK)))
                .isEqualTo("true false false");
    }

    private static Track published(String name, @Nullable IndexBase base, String values) {
        Series own = Series.monthly(
                new SeriesIdentity(name, "", base, ""), series(name, values).months());
        return StoredSeries.of(Store.FILE, own).track(name, null, Revisions.LATEST, null);
    }

    /** The values of each source, with a bar between one source and the next. */
    private static String sources(Track track, String from, String to) {
        return track.sources(month(from), month(to)).stream()
                .map(history -> row(history.toArray()))
                .collect(Collectors.joining(" | "));
    }

    @Test
    void aProductRestsOnBothSeriesInEveryMonth() {
        assertThat(sources(track("1 2 3 4", "5 6 7 8", product("D", "A", "B")), "2024-02", "2024-03"))
                .isEqualTo("2 3 | 6 7");
    }

    @ParameterizedTest
    @CsvSource({
        "2024-01, 2024-01, 1",
        "2024-01, 2024-02, 1 2",
        "2024-01, 2024-04, 1 2 | 6 7 8",
        "2024-02, 2024-03, 2 | 6 7",
        "2024-03, 2024-04, 7 8"
    })
    void aLinkRestsOnEachSeriesOnlyOnItsOwnSide(String from, String to, String expected) {
        assertThat(sources(track("1 2 3 4", "5 6 7 8", LINK), from, to)).isEqualTo(expected);
    }

    @Test
    void aNewSeriesIsAHundredInItsBaseMonthIfItHasNoValueThere() {
        Track track = new DerivedTrack(
                LINK, published("A", null, "190 200"), published("B", IndexBase.of(FEBRUARY), "- - 103"));
        Reading march = track.read(month("2024-03"), "");
        assertThat(march.value()).isEqualTo(fraction("206"));
        assertThat(march.operands().get(2).provenance()).isEqualTo(new Provenance.BaseOfLink());
        assertThat(sources(track, "2024-01", "2024-03")).isEqualTo("190 200 | 100 103");
        assertThat(sources(track, "2024-03", "2024-03")).isEqualTo("103");
    }

    @Test
    void aValueWrittenInTheBaseMonthIsUsedAsItStands() {
        Track track = new DerivedTrack(
                LINK, published("A", null, "190 200"), published("B", IndexBase.of(FEBRUARY), "- 80 104"));
        assertThat(track.read(month("2024-03"), "").value()).isEqualTo(fraction("260"));
        assertThat(sources(track, "2024-01", "2024-03")).isEqualTo("190 200 | 80 104");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-01", "2024"})
    void noValueIsImpliedOutsideTheBaseMonth(String base) {
        Track later = published("B", IndexBase.parse(base).orElseThrow(), "- - 103");
        Track track = new DerivedTrack(LINK, published("A", null, "190 200"), later);
        assertRefused(
                () -> track.read(month("2024-03"), "key"),
                "key",
                "«B» no tiene valor para 2024-02",
                "\"B\" has no value for 2024-02");
    }

    /** A series whose pack links it to a later base in January. */
    private static Track rebased(String name) {
        return RebasedTrack.linked(
                published(name, null, "200"),
                published(name, IndexBase.of(Contracts.BASE), "100 101 102 103"),
                Contracts.BASE);
    }

    @ParameterizedTest
    @CsvSource({
        "MULTIPLY, , 2024-01, ''",
        "MULTIPLY, , 2024-02, A B",
        "LINK, 2024-02, 2024-01, ''",
        "LINK, 2024-02, 2024-02, A",
        "LINK, 2024-02, 2024-03, A B",
        "LINK, 2024-01, 2024-03, B"
    })
    void aPacksLinksAreListedOnlyWhereReadingPassesOverThem(
            Derivation.Operation operation, @Nullable YearMonth at, YearMonth until, String expected) {
        Track track = new DerivedTrack(new Derivation("D", operation, "A", "B", at), rebased("A"), rebased("B"));
        assertThat(track.links(until).stream().map(link -> link.from().name()).collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }
}
