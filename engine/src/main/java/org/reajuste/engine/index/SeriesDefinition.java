package org.reajuste.engine.index;

/** A series as a contract may define it: by its values, or from other series. */
public sealed interface SeriesDefinition permits Series, Derivation {
    String name();
}
