package org.reajuste.engine.ruling;

import org.reajuste.engine.text.Text;

/** The rule behind a provision or a finding, where it comes from, and how well it is attested. */
public record Citation(String rule, Text source, Evidence evidence) {}
