/** The HTTP API. It stores nothing and logs no contract's content. */
@NullMarked
package org.reajuste.api.http;

import org.jspecify.annotations.NullMarked;
