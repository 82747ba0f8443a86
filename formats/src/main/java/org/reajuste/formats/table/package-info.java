/** Tables as people save them: CSV and workbooks, their headers, and the numbers and dates in their cells. */
@NullMarked
package org.reajuste.formats.table;

import org.jspecify.annotations.NullMarked;
