package org.reajuste.engine.provision;

import org.reajuste.engine.text.Keyword;

/** How a term with several indices gets its ratio. */
public enum MixRule implements Keyword {
    RATIO_OF_AVERAGES,
    AVERAGE_OF_RATIOS
}
