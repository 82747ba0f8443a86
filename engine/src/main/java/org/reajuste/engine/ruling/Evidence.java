package org.reajuste.engine.ruling;

import org.reajuste.engine.text.Keyword;

/** How well a rule is attested. Only {@link #TEXT} may make a provision mandatory or raise an error. */
public enum Evidence implements Keyword {
    /** Read in the norm, or in a document that quotes or closely restates it. */
    TEXT,
    /** Read in somebody's summary. */
    SECONDARY,
    /** Common practice, or a choice that fills a gap; not checked against any norm. */
    PRACTICE
}
