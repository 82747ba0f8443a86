package org.reajuste.rules.fact;

import java.math.BigDecimal;

/**
 * One certificate as written.
 *
 * @param correction whether it names a certificate that it corrects
 * @param items how many items with verified prices it lists
 */
public record Certificate(String id, BigDecimal amount, boolean correction, boolean excused, int items, String path)
        implements Fact {}
