package org.reajuste.engine.contract;

import java.math.BigDecimal;
import org.reajuste.engine.number.Money;

/** An item of a certificate whose price was verified against invoices. */
public record Item(String item, BigDecimal quantity, BigDecimal unitPrice, BigDecimal verifiedUnitPrice) {
    /** What the verified price adds to the contract's. */
    public BigDecimal difference() {
        return Money.of(quantity.multiply(verifiedUnitPrice.subtract(unitPrice)));
    }
}
