package org.reajuste.engine.ruling;

import org.reajuste.engine.text.Keyword;

/** How much a finding weighs. An error makes a contract not compliant. */
public enum Severity implements Keyword {
    ERROR,
    WARNING,
    NOTE
}
