package org.reajuste.engine.formula;

import java.math.BigDecimal;

/** One index of a term, by name, with its weight as written. */
public record Component(String index, BigDecimal weight) {}
