package org.reajuste.engine.audit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.reajuste.engine.contract.Claim;
import org.reajuste.engine.number.Money;
import org.reajuste.engine.settlement.Line;

/**
 * What is claimed on an advance or a certificate, beside its lines in a settlement.
 *
 * @param lines several where it was split; none for an advance that is not readjusted
 * @param factors the lines' different factors, as they are shown
 */
public record ClaimedRow(String id, Claim claim, List<Line> lines, List<BigDecimal> factors) {
    public BigDecimal readjustment() {
        return Money.sum(lines, Line::readjustment);
    }

    /** The lines' factor, where they have one and the same. */
    public Optional<BigDecimal> factor() {
        return factors.size() == 1 ? Optional.of(factors.get(0)) : Optional.empty();
    }

    public boolean agrees() {
        return factorAgrees() && difference().signum() == 0;
    }

    private boolean factorAgrees() {
        BigDecimal claimed = claim.factor();
        return claimed == null
                || factor().filter(factor -> factor.compareTo(claimed) == 0).isPresent();
    }

    /** The readjustment claimed or, for a factor alone, what that factor earns on the lines' bases with all else equal. */
    public BigDecimal claimedAmount() {
        BigDecimal factor = claim.factor();
        if (claim.readjustment() != null) {
            return claim.readjustment();
        }
        if (factor == null || factorAgrees()) {
            return readjustment();
        }
        return readjustment()
                .add(Money.sum(
                        lines,
                        line -> Money.of(line.base().multiply(factor.subtract(BigDecimal.ONE)))
                                .subtract(line.gross())));
    }

    public BigDecimal difference() {
        return claimedAmount().subtract(readjustment());
    }
}
