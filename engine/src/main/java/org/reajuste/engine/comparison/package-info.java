/** One contract under several regimes, and the steps from one total to another. */
@NullMarked
package org.reajuste.engine.comparison;

import org.jspecify.annotations.NullMarked;
