package org.reajuste.engine.provision;

import org.reajuste.engine.text.Keyword;

/** Whether a factor below one lowers the payment or counts as one. */
public enum NegativeRule implements Keyword {
    APPLY,
    FLOOR
}
