package org.reajuste.engine.provision;

import org.reajuste.engine.text.Keyword;

/** How an advance changes what is readjusted. */
public enum AdvanceRule implements Keyword {
    IGNORE,
    NET,
    NET_AND_READJUSTED,
    FIXED_SHARE,
    DEDUCT
}
