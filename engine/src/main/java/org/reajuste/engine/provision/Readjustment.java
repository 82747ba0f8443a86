package org.reajuste.engine.provision;

import org.reajuste.engine.text.Keyword;

/** Whether prices are readjusted at all. */
public enum Readjustment implements Keyword {
    APPLIES,
    NONE
}
