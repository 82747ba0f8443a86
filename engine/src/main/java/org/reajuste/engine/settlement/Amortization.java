package org.reajuste.engine.settlement;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.index.Reading;
import org.reajuste.engine.number.Fraction;

/** What one certificate repays of one advance, and the readjustment that is deducted for it. */
public sealed interface Amortization {
    AdvancePart advance();

    BigDecimal amount();

    BigDecimal deduction();

    /** Whether the deduction rests on a provisional value. */
    boolean provisional();

    /**
     * Of a direct advance.
     *
     * @param toCertify what was left to certify when it was paid; its share is its amount over this
     * @param before what was left of the advance before this certificate
     * @param stated whether the certificate states the amortization instead of taking the share
     * @param paidFactor the factor of the month it was paid, where a deduction is made
     */
    record Direct(
            AdvancePart advance,
            BigDecimal toCertify,
            BigDecimal before,
            boolean stated,
            BigDecimal amount,
            @Nullable Factor paidFactor,
            BigDecimal deduction)
            implements Amortization {

        public Fraction share() {
            return Fraction.of(advance.amount(), toCertify);
        }

        @Override
        public boolean provisional() {
            return paidFactor != null && paidFactor.provisional();
        }
    }

    /**
     * Of a materials advance.
     *
     * @param incidence the term's coefficient times the index's weight
     * @param deflated the advance at base prices
     * @param used the part of {@code deflated} that this certificate uses
     * @param last whether it uses up the advance, and so takes what is left of it
     * @param indices null where no index is read
     */
    record Materials(
            AdvancePart advance,
            BigDecimal incidence,
            BigDecimal deflated,
            BigDecimal used,
            boolean last,
            @Nullable MaterialsIndices indices,
            BigDecimal amount,
            BigDecimal deduction,
            boolean provisional)
            implements Amortization {}

    /** The materials' index in the base month, the month the advance was paid and the certificate's index month. */
    record MaterialsIndices(Reading base, Reading paid, Reading current) {}
}
