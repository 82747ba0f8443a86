package org.reajuste.engine.settlement;

import java.math.BigDecimal;
import java.util.List;
import org.reajuste.engine.number.Money;

/**
 * The sums of a statement's lines.
 *
 * @param amount of certificates alone
 */
public record Totals(BigDecimal amount, BigDecimal gross, BigDecimal withheld, BigDecimal deduction, BigDecimal paid) {
    public static Totals of(List<Line> lines) {
        BigDecimal amount = Money.ZERO;
        BigDecimal gross = Money.ZERO;
        BigDecimal kept = Money.ZERO;
        BigDecimal deduction = Money.ZERO;
        BigDecimal paid = Money.ZERO;
        for (Line line : lines) {
            amount = line.isAdvance() ? amount : amount.add(line.amount());
            gross = gross.add(line.gross());
            kept = kept.add(line.delay().kept());
            deduction = Money.plus(deduction, line.deduction());
            paid = Money.plus(paid, line.paid());
        }
        return new Totals(amount, gross, gross.subtract(kept), deduction, paid);
    }

    public BigDecimal readjustment() {
        return gross.subtract(withheld).subtract(deduction);
    }

    public BigDecimal balance() {
        return readjustment().subtract(paid);
    }
}
