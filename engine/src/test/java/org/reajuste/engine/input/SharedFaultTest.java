package org.reajuste.engine.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.text.Language;
import org.reajuste.engine.text.Messages;
import org.reajuste.engine.text.Text;

class SharedFaultTest {
    private static final Messages MESSAGES = Messages.beside(Problems.class);
    private static final Messages WORDS = Messages.from(language -> {
        Properties lines = new Properties();
        lines.putAll(Map.of("bad", "Bad {0}.", "late", "Late {0}."));
        return lines;
    });

    private static Problem fault(int row, String key) {
        return Problem.at(
                Place.of("t.csv", row + 2),
                "certificates[" + row + "]." + key,
                MESSAGES.text("limit.terms", "v" + row));
    }

    private static List<Problem> reported(int rows, String... keys) {
        Problems problems = new Problems();
        for (int row = 0; row < rows; row++) {
            for (String key : keys) {
                problems.add(fault(row, key));
            }
        }
        return problems.exception().problems();
    }

    private static Text bad(Object value) {
        return WORDS.text("bad", value);
    }

    private static String letter(int row) {
        return "abcd".substring(row - 1, row);
    }

    /** What is reported of the faults of rows 1 to 4. */
    private static List<Problem> gathered(IntFunction<Problem> faultOfRow) {
        Problems problems = new Problems();
        IntStream.rangeClosed(1, 4).mapToObj(faultOfRow).forEach(problems::add);
        return problems.exception().problems();
    }

    private static List<String> told(IntFunction<Problem> faultOfRow) {
        return gathered(faultOfRow).stream()
                .map(each -> each.describe(Language.EN))
                .toList();
    }

    @Test
    void threeStayApartAndFourAreOne() {
        assertThat(reported(3, "paid")).hasSize(3);
        assertThat(reported(4, "paid"))
                .singleElement()
                .extracting(each -> each.describe(Language.EN))
                .asString()
                .endsWith("4 rows have a fault like this: 2, 3, 4, 5.");
    }

    @Test
    void eachKeyHasItsTrueCountAndItsFirstPlace() {
        List<Problem> all = reported(5000, "paid", "paid", "period");
        assertThat(all).extracting(Problem::path).containsExactly("certificates[0].paid", "certificates[0].period");
        assertThat(all.get(0).describe(Language.ES))
                .startsWith("t.csv:2: ")
                .endsWith("Hay 5000 filas con un error como este; las primeras son 2, 3, 4, 5, 6.");
    }

    @Test
    void countsAddUpWhenGatheredAgain() {
        Problems outer = new Problems();
        List<Problem> inner = reported(300, "paid");
        inner.forEach(outer::add);
        inner.forEach(outer::add);
        outer.add(fault(900, "paid"));
        assertThat(outer.count()).isEqualTo(301);
        assertThat(outer.exception().problems()).hasSize(1);
    }

    @Test
    void rowsPastTheFirstFiveStillCountWhenGatheredAgain() {
        Problems outer = new Problems();
        reported(300, "paid").forEach(outer::add);
        assertThat(outer.count()).isEqualTo(300);
    }

    @Test
    void cellsOfOneColumnShareAFaultWhateverTheirValues() {
        assertThat(told(row -> Problem.at(new Place("t.csv", "", row, 2), bad(letter(row)))))
                .containsExactly("t.csv:1: Bad a. 4 rows have a fault like this: 1, 2, 3, 4.");
    }

    @Test
    void differentMessagesAboutOneKeyStayApart() {
        assertThat(told(row -> Problem.of("rows[" + row + "].paid", row < 4 ? bad("a") : WORDS.text("late", "a"))))
                .containsExactly(
                        "rows[1].paid: Bad a.",
                        "rows[2].paid: Bad a.",
                        "rows[3].paid: Bad a.",
                        "rows[4].paid: Late a.");
    }

    @Test
    void faultsOfWholeRowsAreOneWhereOnlyTheirNumbersDiffer() {
        assertThat(told(row -> Problem.at(Place.of("t.csv", row), bad(row * 5))))
                .containsExactly("t.csv:1: Bad 5. 4 rows have a fault like this: 1, 2, 3, 4.");
    }

    @Test
    void faultsOfWholeRowsStayApartWhereTheirWordsDiffer() {
        assertThat(told(row -> Problem.at(Place.of("t.csv", row), bad(letter(row)))))
                .containsExactly("t.csv:1: Bad a.", "t.csv:2: Bad b.", "t.csv:3: Bad c.", "t.csv:4: Bad d.");
        assertThat(told(row -> Problem.of("rows[" + row + "]", bad(letter(row)))))
                .containsExactly("rows[1]: Bad a.", "rows[2]: Bad b.", "rows[3]: Bad c.", "rows[4]: Bad d.");
    }

    @Test
    void faultsOfFormulasStayApartEvenWhereOnlyANumberDiffers() {
        assertThat(told(row -> Problem.of("formulas[" + row + "].index", bad(row))))
                .containsExactly(
                        "formulas[1].index: Bad 1.",
                        "formulas[2].index: Bad 2.",
                        "formulas[3].index: Bad 3.",
                        "formulas[4].index: Bad 4.");
    }

    @Test
    void faultsOnOneLineOfASheetAreNamedByTheirCells() {
        assertThat(told(row -> Problem.at(new Place("t.xlsx", "S", 7, row), "rows[" + row + "].paid", bad("a"))))
                .containsExactly("t.xlsx [S] A7: rows[1].paid: Bad a. 4 rows have a fault like this: A7, B7, C7, D7.");
    }

    @Test
    void faultsWithoutLinesOrCellsOfTheirOwnAreNamedByTheirPaths() {
        String fault = "r[1].paid: Bad a. 4 rows have a fault like this: r[1].paid, r[2].paid, r[3].paid, r[4].paid.";
        assertThat(told(row -> Problem.of("r[" + row + "].paid", bad("a")))).containsExactly(fault);
        assertThat(told(row -> Problem.at(Place.of("c.json", 1), "r[" + row + "].paid", bad("a"))))
                .containsExactly("c.json:1: " + fault);
    }

    @Test
    void locatingASharedFaultGivesEachRowItsLine() {
        Map<String, Integer> lines = Map.of("r[1].paid", 10, "r[2].paid", 20, "r[3].paid", 30, "r[4].paid", 40);
        Problem shared =
                gathered(row -> Problem.of("r[" + row + "].paid", bad("a"))).get(0);
        assertThat(shared.located(path -> Place.of("c.yaml", lines.getOrDefault(path, 0)))
                        .describe(Language.EN))
                .isEqualTo("c.yaml:10: r[1].paid: Bad a. 4 rows have a fault like this: 10, 20, 30, 40.");
    }
}
