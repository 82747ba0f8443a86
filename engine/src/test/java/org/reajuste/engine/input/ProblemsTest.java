package org.reajuste.engine.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reajuste.engine.Refusals.assertReads;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Refusals.problemsOf;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.reajuste.engine.Samples;
import org.reajuste.engine.text.Language;
import org.reajuste.engine.text.Text;

class ProblemsTest {
    private static final Text BAD = Text.of("bad");

    @ParameterizedTest
    @CsvSource({
        "'', 0, 0, f",
        "'', 3, 2, f:3",
        "S, 0, 0, f [S]",
        "S, 3, 0, f [S] 3",
        "S, 3, 1, f [S] A3",
        "S, 3, 26, f [S] Z3",
        "S, 12, 28, f [S] AB12",
        "S, 1, 702, f [S] ZZ1",
        "S, 1, 703, f [S] AAA1"
    })
    void aPlaceReadsAsItsFileShowsIt(String sheet, int line, int column, String shown) {
        assertThat(new Place("f", sheet, line, column)).hasToString(shown);
    }

    @Test
    void faultsAreGatheredOnceEach() {
        Problems problems = new Problems();
        assertThat(problems.attempt(() -> 1)).contains(1);
        problems.throwIfAny();
        problems.add("key", BAD);
        assertThat(problems.<String>attempt(() -> {
                    throw new InputException(List.of(
                            Problem.of("key", BAD),
                            Problem.at(Place.of("f"), BAD),
                            Problem.at(Place.of("f", 2), "key", BAD)));
                }))
                .isEmpty();
        assertThat(problems.count()).isEqualTo(3);
        assertThat(problems.exception().pastLimit()).isFalse();
        assertThatThrownBy(problems::throwIfAny)
                .isInstanceOf(InputException.class)
                .hasMessage("key: bad\nf: bad\nf:2: key: bad");
    }

    @Test
    void readingStopsAtTwoHundredFaults() {
        Problems problems = new Problems();
        IntStream.range(1, 200).forEach(i -> problems.add("key" + i, BAD));
        List<Problem> all = problemsOf(() -> problems.attempt(() -> {
            problems.add("last", BAD);
            return 1;
        }));
        assertThat(all).hasSize(201);
        assertThat(all.get(199).path()).isEqualTo("last");
        assertReads(
                all.get(200).message(),
                "La lectura se detuvo tras 200 errores. Corríjalos y vuelva a intentarlo.",
                "Reading stopped after 200 errors. Mend them and try again.");
    }

    @ParameterizedTest
    @EnumSource(Limit.class)
    void aLimitAllowsItsOwnSizeAndNamesIt(Limit limit) {
        limit.check(limit.most(), Samples.ORIGIN);
        String most = limit.key().endsWith("bytes") ? limit.most() / 1024 / 1024 + " MB" : String.valueOf(limit.most());
        assertRefused(() -> limit.check(limit.most() + 1L, Samples.ORIGIN), "", most, most);
        Problem placed = limit.passed(null, "key").placed(Samples.ORIGIN);
        assertThat(new InputException(placed).pastLimit()).isTrue();
        assertThat(placed.describe(Language.ES))
                .startsWith("indices.csv:7: key: ")
                .contains("límite");
    }

    @Test
    void blamingGivesEveryFaultAPathAndKeepsTheRest() {
        Problem tooLarge = Limit.TERMS.passed(Samples.ORIGIN, "");
        assertThat(InputException.blaming("--base", () -> "read")).isEqualTo("read");
        assertThat(problemsOf(() -> InputException.blaming("--base", () -> {
                    throw new InputException(List.of(tooLarge, Problem.of("old", Text.EMPTY)));
                })))
                .containsExactly(
                        new Problem("--base", Samples.ORIGIN, tooLarge.message(), true),
                        Problem.of("--base", Text.EMPTY));
    }

    @Test
    void twoHundredFaultsOfFewerKindsAreAllToldAndOneMoreIsCut() {
        Problems problems = new Problems();
        for (int kind = 0; kind < 100; kind++) {
            problems.add("rows[0].key" + kind, BAD);
            problems.add("rows[1].key" + kind, BAD);
        }
        assertThat(problems.exception().problems()).hasSize(200);
        problems.add("last", BAD);
        List<Problem> cut = problems.exception().problems();
        assertThat(cut).hasSize(201);
        assertThat(cut.get(199).path()).isEqualTo("rows[1].key99");
        assertThat(cut.get(200).describe(Language.EN)).startsWith("Reading stopped after 200 errors.");
    }

    @Test
    void onlyAFaultWithAPathAndNoPlaceIsLocated() {
        Place found = Place.of("f", 9);
        assertThat(new Problem("key", null, BAD, true).located(path -> found))
                .isEqualTo(new Problem("key", found, BAD, true));
        assertThat(Problem.at(Samples.ORIGIN, "key", BAD).located(path -> found))
                .isEqualTo(Problem.at(Samples.ORIGIN, "key", BAD));
        assertThat(Problem.of("", BAD).located(path -> found)).isEqualTo(Problem.of("", BAD));
    }
}
