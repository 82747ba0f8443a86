package org.reajuste.rules.fact;

/** Something that a rule can match, and raise a finding about. */
public interface Fact {
    /** The key of the contract that a finding about this fact points to; empty for the contract as a whole. */
    default String path() {
        return "";
    }
}
