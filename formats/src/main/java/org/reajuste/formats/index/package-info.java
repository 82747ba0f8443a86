/** Reads index files: the plain form, wide tables and the statistics agencies' workbooks. */
@NullMarked
package org.reajuste.formats.index;

import org.jspecify.annotations.NullMarked;
