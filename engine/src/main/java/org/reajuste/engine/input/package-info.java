/** What is wrong with a user's input, where, and the limits that input must keep. */
@NullMarked
package org.reajuste.engine.input;

import org.jspecify.annotations.NullMarked;
