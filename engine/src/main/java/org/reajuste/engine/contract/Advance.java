package org.reajuste.engine.contract;

import java.math.BigDecimal;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.number.Money;

/**
 * Money paid ahead of the work.
 *
 * @param materials what a materials advance buys; null for a direct advance
 * @param path where the advance stands in its contract
 */
public record Advance(
        String id,
        BigDecimal amount,
        YearMonth paid,
        @Nullable String formula,
        @Nullable Materials materials,
        BigDecimal readjustmentPaid,
        @Nullable Claim claimed,
        String path) {

    /**
     * The term and index of the materials bought.
     *
     * @param term the term's symbol; null where the index alone tells which
     * @param index null where the term has only one
     */
    public record Materials(@Nullable String term, @Nullable String index) {}

    public static Advance direct(String id, BigDecimal amount, YearMonth paid) {
        return new Advance(id, Money.of(amount), paid, null, null, Money.ZERO, null, id);
    }
}
