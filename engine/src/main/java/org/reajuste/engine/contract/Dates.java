package org.reajuste.engine.contract;

import org.jspecify.annotations.Nullable;

/** The dates of a tender; a contract gives those that it knows. */
public record Dates(
        @Nullable DayOrMonth bidClosing,
        @Nullable DayOrMonth budget,
        @Nullable DayOrMonth signed) {
    public static final Dates NONE = new Dates(null, null, null);
}
