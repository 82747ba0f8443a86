package org.reajuste.engine.budget;

import java.math.BigDecimal;

/**
 * Overheads and profit, as shares of one.
 *
 * @param profitOnOverhead whether profit is taken on the overheads too, or on direct costs alone
 * @param index the index that they follow; empty where it is not known
 */
public record Markups(BigDecimal overhead, BigDecimal profit, boolean profitOnOverhead, String index) {
    public static final Markups NONE = new Markups(BigDecimal.ZERO, BigDecimal.ZERO, true, "");

    BigDecimal overheadOn(BigDecimal direct) {
        return direct.multiply(overhead);
    }

    BigDecimal profitOn(BigDecimal direct) {
        return (profitOnOverhead ? direct.add(overheadOn(direct)) : direct).multiply(profit);
    }

    BigDecimal price(BigDecimal direct) {
        return direct.add(overheadOn(direct)).add(profitOn(direct));
    }
}
