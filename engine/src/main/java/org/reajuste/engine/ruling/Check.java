package org.reajuste.engine.ruling;

import org.jspecify.annotations.Nullable;
import org.reajuste.engine.text.Text;

/**
 * A rule that could have raised a finding and raised none.
 *
 * @param title what the rule asks for, in plain words
 * @param lacking what it would take to apply the rule; null where it was applied, and passed
 */
public record Check(Citation citation, Text title, @Nullable Text lacking) {
    public boolean passed() {
        return lacking == null;
    }
}
