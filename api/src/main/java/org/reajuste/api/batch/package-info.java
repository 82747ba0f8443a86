/** Many contracts at once: streamed, on all cores, in their order. */
@NullMarked
package org.reajuste.api.batch;

import org.jspecify.annotations.NullMarked;
