package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.index.Rebasing.base;
import static org.reajuste.engine.index.Rebasing.files;
import static org.reajuste.engine.index.Rebasing.lookUp;
import static org.reajuste.engine.index.Rebasing.on;
import static org.reajuste.engine.index.Rebasing.refusal;
import static org.reajuste.engine.index.Rebasing.values;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.text.Text;

class RebasedTrackTest {
    private static Track alone(String written, String published) {
        return lookUp(Agency.NONE, files(on(written, "A", "", published)), "A", "", "");
    }

    private static Track linked(String earlier, String later) {
        return RebasedTrack.linked(alone("2010", earlier), alone("2024-03", later), month("2024-03"));
    }

    private static Track unlinked(String earlier, String later, String reason) {
        return RebasedTrack.unlinked(
                alone("2010", earlier), alone("2024-03", later), wanted -> Text.concat(reason, " ", wanted));
    }

    private static List<String> sources(Track track, String to) {
        return track.sources(month("2024-01"), month(to)).stream()
                .map(history -> row(history.toArray()))
                .toList();
    }

    private static String held(Track track) {
        return row(IntStream.rangeClosed(1, 6)
                .filter(number -> track.has(YearMonth.of(2024, number)))
                .boxed()
                .toArray());
    }

    @Test
    void aMonthOfTheLaterBaseIsOldTimesNewOverAHundredUnrounded() {
        // 220.37 × 105.11 / 100
        Track track = linked("200 210 220.37", "- - - 105.11");
        assertThat(values(track)).isEqualTo("200 210 220.37 231.630907 - -");
        assertThat(track.name()).isEqualTo("A");
        assertThat(track.identity().base()).isEqualTo(base("2010"));
    }

    @Test
    void theEarlierBaseKeepsEveryMonthThatItHas() {
        Track track = linked("200 - 220 225", "- 98 100 105 110");
        assertThat(values(track)).isEqualTo("200 - 220 225 242 -");
        assertThat(held(track)).isEqualTo("1 3 4 5");
    }

    @ParameterizedTest
    @CsvSource({
        "200 210 220, - - - 105 110, 2024-05",
        "200 210 220 225 230, - - - 105, 2024-05",
        "200 210, - - 100, 2024-02"
    })
    void theLastMonthIsTheLastThatEitherBaseServes(String earlier, String later, String last) {
        assertThat(linked(earlier, later).last()).contains(month(last));
    }

    @Test
    void aLinkIsListedOnceAMonthIsReadThroughIt() {
        Track track = linked("200 210 220 225", "- - 100 105 - 110");
        assertThat(track.links(month("2024-05"))).isEmpty();
        assertThat(track.links(month("2024-06")))
                .containsExactly(new BaseLink(
                        new SeriesIdentity("A", "", base("2010"), ""),
                        new SeriesIdentity("A", "", base("2024-03"), ""),
                        month("2024-03")));
    }

    @Test
    void eachBaseIsASourceOfItsOwn() {
        Track track = linked("200 210 220", "- - - 105 110");
        assertThat(sources(track, "2024-03")).containsExactly("200 210 220");
        assertThat(sources(track, "2024-05")).startsWith("200 210 220").endsWith("100 105 110");
    }

    @Test
    void withoutALinkALaterMonthExistsButIsRefused() {
        Track track = unlinked("200 210 220", "- - 100 105 110", "No link for");
        assertThat(values(track)).isEqualTo("200 210 220 - - -");
        assertThat(held(track)).isEqualTo("1 2 3 4 5");
        assertThat(track.last()).contains(month("2024-05"));
        assertThat(refusal(() -> track.read(month("2024-04"), "key"))).isEqualTo("key: No link for 2024-04");
        assertThat(track.links(month("2024-05"))).isEmpty();
        assertThat(sources(track, "2024-05")).containsExactly("200 210 220");
    }

    @Test
    void tracksOfTheSameValuesAndLinkAreEqual() {
        assertThat(linked("200", "- - 100"))
                .isEqualTo(linked("200", "- - 100"))
                .hasSameHashCodeAs(linked("200", "- - 100"))
                .isNotEqualTo(linked("201", "- - 100"))
                .isNotEqualTo(linked("200", "- - 101"))
                .isNotEqualTo(unlinked("200", "- - 100", "No link for"))
                .isNotEqualTo(alone("2010", "200"));
    }

    @Test
    void unlinkedTracksAreEqualWhereTheyRefuseAlike() {
        assertThat(unlinked("200", "- - 100", "No link for"))
                .isEqualTo(unlinked("200", "- - 100", "No link for"))
                .isNotEqualTo(unlinked("200", "- - 100", "No area for"));
    }
}
