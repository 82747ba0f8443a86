/** The choices that a regime or a clause makes for the kernel, and the values that each can take. */
@NullMarked
package org.reajuste.engine.provision;

import org.jspecify.annotations.NullMarked;
