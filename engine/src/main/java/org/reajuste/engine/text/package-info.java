/** Words for people, kept apart from their language until they are shown. */
@NullMarked
package org.reajuste.engine.text;

import org.jspecify.annotations.NullMarked;
