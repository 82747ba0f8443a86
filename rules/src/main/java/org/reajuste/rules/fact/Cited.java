package org.reajuste.rules.fact;

import org.reajuste.engine.ruling.Citation;

/** A fact that follows from another rule, whose source a finding about it takes over. */
public interface Cited extends Fact {
    Citation citation();
}
