package org.reajuste.rules.fact;

import java.math.BigDecimal;
import org.reajuste.engine.formula.Role;

/**
 * One term of a formula.
 *
 * @param role the contract's, else the pack's for this symbol, else {@code OTHER}
 * @param indices how many indices it has; 0 where its symbol is not tied to any yet
 * @param weights its weights as shares of one, added up
 * @param printedMix the value of {@code mix} that its printed form shows; empty where it shows none
 */
public record Term(
        String formula,
        String symbol,
        BigDecimal coefficient,
        Role role,
        int indices,
        boolean mixed,
        BigDecimal weights,
        String printedMix,
        String path)
        implements Fact {

    /** The decimals of the coefficient, without trailing zeros. */
    public int decimals() {
        return Math.max(0, coefficient.stripTrailingZeros().scale());
    }

    /** How far the weights are from one. */
    public BigDecimal weightsOffBy() {
        return weights.subtract(BigDecimal.ONE).abs();
    }
}
