package org.reajuste.rules.fact;

/**
 * What a rule can decide: the global {@code ruling} of a DRL file.
 *
 * <p>A finding's wording is the message named as its rule, in which {@code {0}} is the source and {@code {1}} onwards
 * are the details.
 */
public interface Decisions {
    /** Sets a provision that no clause may change. */
    void mandatory(String provision, String value);

    /** Sets a provision unless a clause says otherwise. */
    void byDefault(String provision, String value);

    void error(Fact about, Object... details);

    void warning(Fact about, Object... details);

    void note(Fact about, Object... details);
}
