package org.reajuste.engine.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.Samples.series;
import static org.reajuste.engine.review.Reviews.reading;
import static org.reajuste.engine.review.Reviews.ruling;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.contract.Kind;
import org.reajuste.engine.provision.Provision;
import org.reajuste.engine.ruling.Finding;
import org.reajuste.engine.ruling.Ruling;
import org.reajuste.engine.ruling.Severity;
import org.reajuste.engine.text.Text;

class DocumentReviewTest {
    private static DocumentReview review(ClauseReading read, Finding... findings) {
        ReviewedText text = new ReviewedText(read, List.of());
        Ruling plain = ruling(text.contract("xx", "", Kind.WORKS), "", Provision.NEGATIVE);
        Ruling ruling = new Ruling(
                plain.contract(),
                plain.regime(),
                plain.stipulations(),
                plain.provisions(),
                List.of(findings),
                List.of());
        return DocumentReview.of(text, ruling, List.of(), List.of(series("A", "100")));
    }

    private static Finding finding(Severity severity) {
        return new Finding(Reviews.ARTICLE, severity, "clauses.negative", Text.EMPTY);
    }

    @Test
    void everyProvisionHasAVerdictInOrder() {
        assertThat(review(reading()).verdicts()).extracting(Verdict::provision).containsExactly(Provision.values());
    }

    @Test
    void onlyErrorsHaveRemedies() {
        assertThat(review(
                                reading("negative=floor"),
                                finding(Severity.ERROR),
                                finding(Severity.WARNING),
                                finding(Severity.NOTE))
                        .remedies())
                .extracting(remedy -> row(remedy.error().severity(), remedy.wording()))
                .containsExactly("ERROR El reajuste se aplicará en más o en menos.");
    }

    @Test
    void seriesAreProposedForTheIndicesThatWereRead() {
        assertThat(review(reading()).proposals()).containsExactly(new IndexProposal("A", "A", true));
    }

    @Test
    void aDocumentReadWholeIsSilentOnWhatItDoesNotSet() {
        ClauseReading read = reading("negative=apply", "delay=lower-of-both");
        DocumentReview review = review(read);
        assertThat(review.reading()).isSameAs(read);
        assertThat(review.complete()).isTrue();
        assertThat(review.silent())
                .hasSize(Provision.values().length - 2)
                .doesNotContain(Provision.NEGATIVE, Provision.DELAY);
    }

    @Test
    void aDocumentWithAnUnreadPageIsIncompleteAndSilentOnNothing() {
        DocumentReview review = review(reading(Reviews.WITH_PICTURE, List.of(Reviews.FORMULA), List.of()));
        assertThat(review.complete()).isFalse();
        assertThat(review.silent()).isEmpty();
    }
}
