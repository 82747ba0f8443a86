package org.reajuste.engine.review;

import static org.reajuste.engine.Refusals.assertReads;
import static org.reajuste.engine.review.Reviews.quote;

import org.junit.jupiter.api.Test;

class QuoteTest {
    @Test
    void theSubjectOfAProvisionIsItsLabel() {
        assertReads(quote("delay=ignore").subject(), "Atraso", "Delay");
    }

    @Test
    void aFactOfTheContractHasASubjectOfItsOwn() {
        assertReads(quote("durationDays=90").subject(), "Plazo en días", "Term in days");
    }
}
