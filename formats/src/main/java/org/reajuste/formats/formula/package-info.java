/** Formulas as contracts print them. */
@NullMarked
package org.reajuste.formats.formula;

import org.jspecify.annotations.NullMarked;
