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
        Totals sum = new Totals(Money.ZERO, Money.ZERO, Money.ZERO, Money.ZERO, Money.ZERO);
        for (Line line : lines) {
            sum = new Totals(
                    line.isAdvance() ? sum.amount : sum.amount.add(line.amount()),
                    sum.gross.add(line.gross()),
                    sum.withheld.add(line.withheld()),
                    sum.deduction.add(line.deduction()),
                    sum.paid.add(line.paid()));
        }
        return sum;
    }

    public BigDecimal readjustment() {
        return gross.subtract(withheld).subtract(deduction);
    }

    public BigDecimal balance() {
        return readjustment().subtract(paid);
    }
}
