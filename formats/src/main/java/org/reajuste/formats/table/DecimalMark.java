package org.reajuste.formats.table;

import org.reajuste.engine.text.Keyword;

/** The character before the decimals. */
public enum DecimalMark implements Keyword {
    POINT,
    COMMA
}
