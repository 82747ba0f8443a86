/** Reads contract files into the engine's records, and traces later faults back to their lines. */
@NullMarked
package org.reajuste.formats.contract;

import org.jspecify.annotations.NullMarked;
