package org.reajuste.engine.provision;

import org.reajuste.engine.text.Keyword;

/** What late work earns. */
public enum DelayRule implements Keyword {
    IGNORE,
    SCHEDULED_INDICES,
    LOWER_OF_BOTH,
    CUMULATIVE_CAP
}
