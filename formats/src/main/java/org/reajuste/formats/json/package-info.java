/** Results as JSON. Decimals are strings, so that no client reads them through a double. */
@NullMarked
package org.reajuste.formats.json;

import org.jspecify.annotations.NullMarked;
