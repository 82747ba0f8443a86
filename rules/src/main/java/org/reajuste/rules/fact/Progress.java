package org.reajuste.rules.fact;

import java.math.BigDecimal;

/**
 * The work certified under one formula against its schedule. There is no such fact where nothing is certified.
 *
 * @param formula the formula's id
 */
public record Progress(String formula, BigDecimal certified, boolean hasSchedule, BigDecimal scheduled)
        implements Fact {
    @Override
    public String path() {
        return "schedule";
    }
}
