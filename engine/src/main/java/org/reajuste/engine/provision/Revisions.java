package org.reajuste.engine.provision;

import org.reajuste.engine.text.Keyword;

/** Which version of a revised index value counts. */
public enum Revisions implements Keyword {
    LATEST,
    FIRST
}
