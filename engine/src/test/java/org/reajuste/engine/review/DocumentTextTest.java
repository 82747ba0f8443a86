package org.reajuste.engine.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertReads;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentTextTest {
    private static final DocumentText THREE_PAGES = DocumentText.of("contrato.txt", "uno\fdos\ftres");

    @Test
    void formFeedsPartThePagesAndBecomeLineFeeds() {
        assertThat(THREE_PAGES)
                .isEqualTo(new DocumentText("contrato.txt", "uno\ndos\ntres", List.of(0, 4, 8), List.of()));
    }

    @Test
    void aTextWithoutFormFeedsIsOnePage() {
        assertThat(DocumentText.of("contrato.txt", "uno\ndos").pageStarts()).containsExactly(0);
    }

    @Test
    void blankPagesCountToo() {
        assertThat(DocumentText.of("contrato.txt", "\f\ftres").pageStarts()).containsExactly(0, 1, 2);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "3, 1", "4, 2", "5, 2", "8, 3", "11, 3"})
    void aPassageIsOnThePageWhereItBegins(int start, int page) {
        assertThat(THREE_PAGES.passage(start, 12).page()).isEqualTo(page);
    }

    @Test
    void aPassageIsPutOnOneLineAndKeepsItsPositions() {
        assertThat(DocumentText.of("contrato.txt", "1. Los \n  precios. Fin").passage(2, 19))
                .isEqualTo(new Passage(2, 19, 1, "Los precios."));
    }

    @Test
    void aPassageIsQuotedWithItsPage() {
        assertReads(THREE_PAGES.passage(4, 7).quoted(), "«dos» (pág. 2)", "“dos” (p. 2)");
    }
}
