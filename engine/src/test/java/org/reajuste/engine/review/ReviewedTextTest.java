package org.reajuste.engine.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.review.Reviews.reading;
import static org.reajuste.engine.review.Reviews.sentence;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.contract.Dates;
import org.reajuste.engine.contract.Heading;
import org.reajuste.engine.contract.Kind;
import org.reajuste.engine.contract.Pricing;
import org.reajuste.engine.provision.Provision;

class ReviewedTextTest {
    private static final ClauseReading TWO_UNREAD =
            reading(Reviews.DOCUMENT, List.of(Reviews.FORMULA), List.of(sentence(200), sentence(300)));
    private static final ReviewerSetting FLOOR = new ReviewerSetting(Provision.NEGATIVE, "floor", null);
    private static final ReviewerSetting FIRST_SETS_FLOOR = new ReviewerSetting(Provision.NEGATIVE, "floor", 200);
    private static final ReviewerSetting SECOND_SETS_NOTHING = new ReviewerSetting(null, "", 300);

    private static ReviewedText text(ClauseReading read, ReviewerSetting... settings) {
        return new ReviewedText(read, List.of(settings));
    }

    @Test
    void aSettingMustPointAtTheStartOfAnUnreadSentence() {
        assertRefused(
                () -> text(TWO_UNREAD, new ReviewerSetting(null, "", 201)),
                "set",
                "Ninguna frase sin leer empieza en la posición 201.",
                "No unread sentence starts at position 201.");
    }

    @Test
    void aValueThatTheProvisionCannotTakeIsRefused() {
        assertRefused(
                () -> text(TWO_UNREAD, new ReviewerSetting(Provision.NEGATIVE, "never", null)),
                "set",
                "«never» no es un valor válido",
                "\"never\" is not a valid value");
    }

    @Test
    void twoValuesForOneProvisionAreRefused() {
        assertRefused(
                () -> text(TWO_UNREAD, FLOOR, new ReviewerSetting(Provision.NEGATIVE, "apply", 300)),
                "set",
                "Se fija negative en floor y también en apply.",
                "negative is set both to floor and to apply.");
    }

    @Test
    void oneValueMayBeSetSeveralTimes() {
        ReviewedText text = text(TWO_UNREAD, FLOOR, FIRST_SETS_FLOOR, FLOOR, SECOND_SETS_NOTHING);
        assertThat(text.settings()).containsExactly(FLOOR, FIRST_SETS_FLOOR, SECOND_SETS_NOTHING);
        assertThat(text.setByReviewer()).containsExactly(entry(Provision.NEGATIVE, "floor"));
    }

    @Test
    void aSentenceStaysUnreadUntilASettingDealsWithIt() {
        assertThat(text(TWO_UNREAD, FLOOR).unread()).containsExactly(sentence(200), sentence(300));
        assertThat(text(TWO_UNREAD, FIRST_SETS_FLOOR).unread()).containsExactly(sentence(300));
        assertThat(text(TWO_UNREAD, SECOND_SETS_NOTHING).unread()).containsExactly(sentence(200));
    }

    @Test
    void aSettingFindsItsSentenceWhereItHasOne() {
        ReviewedText text = text(TWO_UNREAD, FLOOR, SECOND_SETS_NOTHING);
        assertThat(text.sentenceOf(SECOND_SETS_NOTHING)).contains(sentence(300));
        assertThat(text.sentenceOf(FLOOR)).isEmpty();
    }

    @Test
    void aTextIsCompleteOnlyWithAFormulaAndEverySentenceAndPageRead() {
        assertThat(List.of(
                        text(TWO_UNREAD, FIRST_SETS_FLOOR, SECOND_SETS_NOTHING),
                        text(TWO_UNREAD, FIRST_SETS_FLOOR),
                        text(reading(Reviews.WITH_PICTURE, List.of(Reviews.FORMULA), List.of())),
                        text(reading(Reviews.DOCUMENT, List.of(), List.of()))))
                .extracting(each -> row(each.allRead(), each.complete()))
                .containsExactly("true true", "false false", "false false", "true false");
    }

    @Test
    void theReviewerSettlesAConflictBySettingThatProvision() {
        ClauseReading read = reading("negative=floor", "negative=apply");
        assertThat(text(read).inConflict()).isTrue();
        assertThat(text(read, new ReviewerSetting(Provision.DELAY, "ignore", null))
                        .inConflict())
                .isTrue();
        assertThat(text(read, FLOOR).inConflict()).isFalse();
    }

    @Test
    void aConflictOnAFactOfTheContractCountsToo() {
        assertThat(text(reading("durationDays=90", "durationDays=120"), FLOOR).inConflict())
                .isTrue();
    }

    @Test
    void theAdvancesShareAndThePricingAreThoseThatWereRead() {
        ReviewedText text = text(reading("advanceShare=0.30", "pricing=lump-sum"));
        assertThat(text.advanceShare()).contains(decimal("0.30"));
        assertThat(text.pricing()).contains(Pricing.LUMP_SUM);
    }

    @Test
    void theContractHoldsWhatWasRead() {
        Contract contract = text(reading(
                        "pricing=lump-sum", "durationMonths=6", "durationDays=180", "statedBaseMonth=2021-01"))
                .contract("xx", "new", Kind.GOODS);
        assertThat(contract.heading())
                .isEqualTo(new Heading(
                        "", "", "xx", "new", Kind.GOODS, Pricing.LUMP_SUM, "", null, Dates.NONE, 6, "", 180));
        assertThat(contract.baseMonth()).isEqualTo(month("2021-01"));
        assertThat(contract.formulas()).containsExactly(Reviews.FORMULA);
    }

    @Test
    void aTextThatGivesOnlyAFormulaIsAContractAtUnitPrices() {
        assertThat(text(reading()).contract("xx", "", Kind.WORKS))
                .isEqualTo(Contract.of(Heading.of("xx", null, Dates.NONE), List.of(Reviews.FORMULA)));
    }

    @Test
    void theReviewersValueWinsOverTheTexts() {
        assertThat(text(reading("negative=apply", "delay=ignore"), FLOOR)
                        .contract("xx", "", Kind.WORKS)
                        .clauses())
                .containsOnly(entry(Provision.NEGATIVE, "floor"), entry(Provision.DELAY, "ignore"));
    }
}
