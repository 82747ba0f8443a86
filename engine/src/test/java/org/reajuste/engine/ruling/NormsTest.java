package org.reajuste.engine.ruling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertReads;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.Samples;
import org.reajuste.engine.text.Text;

class NormsTest {
    private static final Text NONE = Text.EMPTY;
    private static final Regime REGIME = new Regime(
            "old",
            new Jurisdiction("xx", NONE, "1", "", new Jurisdiction.Vocabulary(NONE, NONE, NONE, NONE), NONE, Map.of()),
            NONE,
            NONE,
            day("2010-01-01"),
            day("2019-12-31"),
            false,
            false,
            Evidence.TEXT);

    private static LocalDate day(String text) {
        return LocalDate.parse(text);
    }

    private static InForce during(String from, @Nullable String until) {
        return new InForce(day(from), until == null ? null : day(until));
    }

    private static Norm norm(String name, InForce dates, String... regimes) {
        return new Norm(name, Text.of(name), NONE, NONE, dates, Set.of(regimes), Norm.Known.READ, NONE, List.of());
    }

    private static LegalRule rule(String name, InForce dates) {
        return new LegalRule(
                name,
                new Citation(name, NONE, Evidence.TEXT),
                Set.of(),
                Set.of(),
                NONE,
                null,
                List.of(),
                Map.of(),
                Set.of(),
                "",
                Samples.ORIGIN,
                new RuleBasis(dates, List.of(), null));
    }

    @Test
    void aNormBelongsToTheRegimesThatItNamesOrElseToAll() {
        assertThat(norm("Law 1", InForce.ALWAYS).belongsTo(REGIME)).isTrue();
        assertThat(norm("Law 1", InForce.ALWAYS, "old", "new").belongsTo(REGIME))
                .isTrue();
        assertThat(norm("Law 1", InForce.ALWAYS, "new").belongsTo(REGIME)).isFalse();
    }

    @Test
    void aBasisCitesEveryNormWhateverItsDatesAndThenItsRemark() {
        RuleBasis basis = new RuleBasis(
                during("2015-01-01", null),
                List.of(
                        new NormReference(norm("Law 1", during("2000-01-01", "2004-12-31")), Text.of("art. 5")),
                        new NormReference(norm("Decree 2", InForce.ALWAYS), null)),
                Text.of("practice"));
        assertReads(basis.text(), "Law 1, art. 5; Decree 2; practice", "Law 1, art. 5; Decree 2; practice");
    }

    @Test
    void aBasisOfOnePartIsThatPart() {
        NormReference whole = new NormReference(norm("Law 1", InForce.ALWAYS), null);
        assertThat(new RuleBasis(InForce.ALWAYS, List.of(whole), null).text()).isEqualTo(Text.of("Law 1"));
        assertThat(new RuleBasis(InForce.ALWAYS, List.of(), Text.of("practice")).text())
                .isEqualTo(Text.of("practice"));
    }

    @Test
    void aProfileTellsWhatBeganAndEndedOnEachDayOldestFirst() {
        Norm law = norm("Law 1", during("2010-01-01", null));
        Norm repealed = norm("Decree 2", during("2005-01-01", "2014-06-30"));
        Norm successor = norm("Decree 3", during("2014-07-01", null));
        LegalRule passing = rule("passing", during("2012-03-01", "2014-06-30"));
        RegimeProfile profile = new RegimeProfile(
                REGIME, Map.of(), List.of(passing, rule("lasting", InForce.ALWAYS)), List.of(successor, repealed, law));
        assertThat(profile.changes())
                .containsExactly(
                        new LawChange(day("2010-01-01"), List.of(law), List.of(), List.of(), List.of()),
                        new LawChange(day("2012-03-01"), List.of(), List.of(), List.of(passing), List.of()),
                        new LawChange(
                                day("2014-07-01"), List.of(successor), List.of(repealed), List.of(), List.of(passing)));
    }

    @Test
    void aRegimeWithNoChangeWithinItsDatesListsOnlyItsFirstDay() {
        assertThat(LawChange.of(REGIME, List.of(norm("Law 1", during("2005-01-01", "2019-12-31"))), List.of()))
                .containsExactly(new LawChange(day("2010-01-01"), List.of(), List.of(), List.of(), List.of()));
    }
}
