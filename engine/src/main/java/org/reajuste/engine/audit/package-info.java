/** A claim beside the lawful statement, and the search for the conventions that reproduce it. */
@NullMarked
package org.reajuste.engine.audit;

import org.jspecify.annotations.NullMarked;
