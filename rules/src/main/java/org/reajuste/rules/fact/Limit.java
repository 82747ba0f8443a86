package org.reajuste.rules.fact;

import java.math.BigDecimal;

/** A figure that a rule declares with {@code @limits}, read exactly as written. */
public record Limit(String name, BigDecimal value) implements Fact {
    /** The limit as a whole number, for counts. */
    public int count() {
        return value.intValueExact();
    }
}
