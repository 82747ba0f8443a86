package org.reajuste.engine.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.review.Reviews.quote;
import static org.reajuste.engine.review.Reviews.reading;
import static org.reajuste.engine.review.Reviews.ruling;
import static org.reajuste.engine.review.Reviews.sentence;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.contract.Kind;
import org.reajuste.engine.provision.Provision;
import org.reajuste.engine.ruling.Ruling;

class VerdictTest {
    private static Verdict on(Provision provision, ClauseReading read, ReviewerSetting... settings) {
        ReviewedText text = new ReviewedText(read, List.of(settings));
        Ruling ruling = ruling(text.contract("xx", "", Kind.WORKS), "advance=net", Provision.ADVANCE);
        return Verdict.all(text, ruling).stream()
                .filter(verdict -> verdict.provision() == provision)
                .findFirst()
                .orElseThrow();
    }

    private static String summary(Verdict verdict) {
        return row(verdict.standing(), verdict.value(), verdict.byReviewer(), verdict.lawfulWording());
    }

    @Test
    void aClauseWithTheLawsValueAgrees() {
        Verdict verdict = on(Provision.ADVANCE, reading("advance=net", "statedBaseMonth=2021-01"));
        assertThat(summary(verdict)).isEqualTo("AGREES net false -");
        assertThat(verdict.quotes()).containsExactly(quote("advance=net"));
    }

    @Test
    void aClauseMayDepartFromADefault() {
        assertThat(summary(on(Provision.NEGATIVE, reading("negative=floor"))))
                .isEqualTo("DEPARTS_LAWFULLY floor false -");
    }

    @Test
    void aClauseAgainstAMandatoryValueGetsTheLawsWordingInTheJurisdictionsWords() {
        Verdict verdict = on(Provision.ADVANCE, reading("advance=ignore"));
        assertThat(row(verdict.standing(), verdict.value(), verdict.law().regimeValue()))
                .isEqualTo("AGAINST_THE_LAW ignore net");
        assertThat(verdict.lawfulWording())
                .isEqualTo(
                        "El reajuste se calculará sobre el valor de cada planilla, descontada la amortización del adelanto.");
    }

    @Test
    void aDocumentIsSilentOnlyWhereEverythingWasRead() {
        ClauseReading partly = reading(Reviews.DOCUMENT, List.of(Reviews.FORMULA), List.of(sentence(10)));
        assertThat(summary(on(Provision.DELAY, reading()))).isEqualTo("SILENT - false -");
        assertThat(summary(on(Provision.DELAY, partly))).isEqualTo("UNREAD - false -");
        assertThat(summary(on(Provision.DELAY, partly, new ReviewerSetting(null, "", 10))))
                .isEqualTo("SILENT - false -");
    }

    @Test
    void aProvisionInConflictIsUnreadAndQuotesBothSides() {
        Verdict verdict = on(Provision.READJUSTMENT, reading("readjustment=none", "everyMonths=4"));
        assertThat(summary(verdict)).isEqualTo("UNREAD - false -");
        assertThat(verdict.quotes()).containsExactly(quote("readjustment=none"), quote("everyMonths=4"));
    }

    @Test
    void aBaseMonthGivenByNameIsQuotedButCannotBeComparedWithTheLaw() {
        Verdict verdict = on(Provision.BASE_MONTH, reading("statedBaseMonth=2021-01"));
        assertThat(summary(verdict)).isEqualTo("UNREAD - false -");
        assertThat(verdict.quotes()).containsExactly(quote("statedBaseMonth=2021-01"));
    }

    @Test
    void theReviewersValueIsJudgedAndTheTextIsStillQuoted() {
        Verdict verdict =
                on(Provision.ADVANCE, reading("advance=ignore"), new ReviewerSetting(Provision.ADVANCE, "net", null));
        assertThat(summary(verdict)).isEqualTo("AGREES net true -");
        assertThat(verdict.quotes()).containsExactly(quote("advance=ignore"));
    }
}
