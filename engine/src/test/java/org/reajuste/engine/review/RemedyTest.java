package org.reajuste.engine.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Contracts.term;
import static org.reajuste.engine.Refusals.assertReads;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.review.Reviews.reading;
import static org.reajuste.engine.review.Reviews.regime;
import static org.reajuste.engine.review.Reviews.ruling;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.Samples;
import org.reajuste.engine.contract.Kind;
import org.reajuste.engine.formula.Formula;
import org.reajuste.engine.provision.Provision;
import org.reajuste.engine.ruling.ApplicableLaw;
import org.reajuste.engine.ruling.Citation;
import org.reajuste.engine.ruling.Evidence;
import org.reajuste.engine.ruling.Finding;
import org.reajuste.engine.ruling.InForce;
import org.reajuste.engine.ruling.LegalRule;
import org.reajuste.engine.ruling.RuleBasis;
import org.reajuste.engine.ruling.Ruling;
import org.reajuste.engine.ruling.Severity;
import org.reajuste.engine.text.Language;
import org.reajuste.engine.text.Text;

class RemedyTest {
    private static final ReviewedText TEXT = new ReviewedText(
            reading(
                    Reviews.DOCUMENT,
                    List.of(formula("civil", "formulas[0]"), formula("vial", "formulas[1]")),
                    List.of(),
                    "negative=floor",
                    "delay=lower-of-both"),
            List.of());
    private static final Ruling RULING =
            ruling(TEXT.contract("xx", "", Kind.WORKS), "", Provision.NEGATIVE, Provision.DELAY);
    private static final List<LegalRule> AMENDED = List.of(
            rule("article", Severity.ERROR, Kind.WORKS, new InForce(null, LocalDate.of(2019, 12, 31)), "old"),
            rule("article", Severity.ERROR, Kind.WORKS, new InForce(LocalDate.of(2020, 1, 1), null), "new"));

    private static Formula formula(String id, String path) {
        return new Formula(id, null, "", false, null, decimal("0"), List.of(term("1", "A")), path);
    }

    private static LegalRule rule(String name, Severity severity, Kind kind, InForce days, String title) {
        return new LegalRule(
                name,
                new Citation(name, Text.EMPTY, Evidence.TEXT),
                Set.of(),
                Set.of(kind),
                Text.of(title),
                severity,
                List.of(),
                Map.of(),
                Set.of(),
                "",
                Samples.ORIGIN,
                new RuleBasis(days, List.of(), null));
    }

    private static Remedy remedy(String path, Ruling ruling, List<LegalRule> rules) {
        Finding error = new Finding(Reviews.ARTICLE, Severity.ERROR, path, Text.of("message"));
        return Remedy.of(error, ruling, Verdict.all(TEXT, ruling), rules);
    }

    @Test
    void anUnlawfulClauseIsReplacedByTheWordingOfItsOwnProvision() {
        Remedy remedy = remedy("clauses.delay", RULING, List.of());
        assertReads(
                remedy.change(),
                "Atraso: sustituya lo que dice la cláusula por esta redacción.",
                "Delay: replace what the clause says with this wording.");
        assertThat(remedy.wording()).isEqualTo("El atraso de la obra no afectará el reajuste.");
    }

    @ParameterizedTest
    @CsvSource({
        "formulas[0], Change or remove formula civil so that this holds: message",
        "formulas[1].terms[0], Change or remove formula vial so that this holds: message",
        "formulas, Change the contract so that this holds: message",
        "advances, Change the advance so that this holds: message",
        "clauses.mix, Change the contract so that this holds: message"
    })
    void anyOtherErrorNamesWhatMustChangeAndHasNoWording(String path, String change) {
        Remedy remedy = remedy(path, RULING, List.of());
        assertThat(remedy.change().in(Language.EN)).isEqualTo(change);
        assertThat(remedy.wording()).isNull();
    }

    @Test
    void theDemandIsTheTitleOfTheRuleThatRaisesTheErrorForThisKindOfContract() {
        List<LegalRule> rules = List.of(
                rule("other", Severity.ERROR, Kind.WORKS, InForce.ALWAYS, "another rule"),
                rule("article", Severity.WARNING, Kind.WORKS, InForce.ALWAYS, "a warning"),
                rule("article", Severity.ERROR, Kind.GOODS, InForce.ALWAYS, "for goods"),
                rule("article", Severity.ERROR, Kind.WORKS, InForce.ALWAYS, "title"));
        assertReads(
                remedy("", RULING, rules).change(),
                "Cambie el contrato para que se cumpla lo siguiente: title",
                "Change the contract so that this holds: title");
    }

    @ParameterizedTest
    @CsvSource({"2019-12-31, , old", "2020-01-01, , new", ", , new", ", 2019-06-30, old"})
    void theRuleIsThatOfTheTendersDayOrElseTheRegimesLatest(LocalDate day, LocalDate regimeUntil, String title) {
        Ruling dated = new Ruling(
                RULING.contract(),
                regime(regimeUntil),
                RULING.stipulations(),
                RULING.provisions(),
                List.of(),
                List.of(),
                new ApplicableLaw(day, List.of()));
        assertThat(remedy("", dated, AMENDED).change().in(Language.EN))
                .isEqualTo("Change the contract so that this holds: " + title);
    }
}
