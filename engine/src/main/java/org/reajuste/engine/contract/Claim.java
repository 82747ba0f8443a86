package org.reajuste.engine.contract;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What the other party says of a line: its factor, its readjustment or both. */
public record Claim(@Nullable BigDecimal factor, @Nullable BigDecimal readjustment) {}
