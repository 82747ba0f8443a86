/** What a report says, apart from how it is shown, and its rendering as text. */
@NullMarked
package org.reajuste.formats.document;

import org.jspecify.annotations.NullMarked;
