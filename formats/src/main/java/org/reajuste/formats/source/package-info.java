/** A user's file as bytes and as text, whatever saved it. */
@NullMarked
package org.reajuste.formats.source;

import org.jspecify.annotations.NullMarked;
