package org.reajuste.engine.formula;

import org.reajuste.engine.text.Keyword;

/** What a term stands for. Packs limit terms by their role. */
public enum Role implements Keyword {
    LABOUR,
    MATERIALS,
    EQUIPMENT,
    OVERHEAD,
    CONSUMER_PRICES,
    NON_PRINCIPAL,
    OTHER
}
