package org.reajuste.engine.prices;

import org.reajuste.engine.text.Keyword;

/** How prices become an index. */
public enum IndexMethod implements Keyword {
    LASPEYRES,
    GEOMETRIC,
    CHAINED_LASPEYRES,
    CHAINED_ELEMENT;

    /** Whether each month is compared with the one before it, on what both have. */
    boolean chained() {
        return this == CHAINED_LASPEYRES || this == CHAINED_ELEMENT;
    }

    boolean weighted() {
        return this == LASPEYRES || this == CHAINED_LASPEYRES;
    }
}
