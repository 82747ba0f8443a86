/** From a budget's resources to a formula within a regime's limits. */
@NullMarked
package org.reajuste.engine.budget;

import org.jspecify.annotations.NullMarked;
