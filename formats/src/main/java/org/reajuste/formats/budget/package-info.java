/** Reads the tables that formulas are derived from and that indices are built from. */
@NullMarked
package org.reajuste.formats.budget;

import org.jspecify.annotations.NullMarked;
