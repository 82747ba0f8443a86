/** A contract as its file states it. Nothing here is computed, and nothing is checked against a regime. */
@NullMarked
package org.reajuste.engine.contract;

import org.jspecify.annotations.NullMarked;
