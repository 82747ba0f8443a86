package org.reajuste.engine.settlement;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An advance once every certificate has been settled.
 *
 * @param left what has not been amortized
 * @param materialsToCome for a materials advance, what those materials in the work still to be certified were worth
 *     when it was paid; null for a direct advance, and where the indices or the amount are not known
 */
public record AdvanceBalance(
        AdvancePart advance, BigDecimal left, @Nullable BigDecimal materialsToCome) {}
