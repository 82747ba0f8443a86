package org.reajuste.engine.contract;

import org.reajuste.engine.text.Keyword;

/** What is contracted. */
public enum Kind implements Keyword {
    WORKS,
    CONSULTANCY,
    GOODS,
    SERVICES
}
