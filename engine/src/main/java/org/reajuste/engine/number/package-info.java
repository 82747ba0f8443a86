/** Exact arithmetic: fractions, money and the roundings that a provision can name. */
@NullMarked
package org.reajuste.engine.number;

import org.jspecify.annotations.NullMarked;
