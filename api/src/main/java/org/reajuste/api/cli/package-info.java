/** The command line. */
@NullMarked
package org.reajuste.api.cli;

import org.jspecify.annotations.NullMarked;
