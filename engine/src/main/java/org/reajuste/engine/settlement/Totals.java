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
        return new Totals(
                Money.sum(lines, line -> line.isAdvance() ? Money.ZERO : line.amount()),
                Money.sum(lines, Line::gross),
                Money.sum(lines, Line::withheld),
                Money.sum(lines, Line::deduction),
                Money.sum(lines, Line::paid));
    }

    public BigDecimal readjustment() {
        return gross.subtract(withheld).subtract(deduction);
    }

    public BigDecimal balance() {
        return readjustment().subtract(paid);
    }
}
