/** YAML and JSON as a tree of text with line numbers, and a cursor that reads typed values from it. */
@NullMarked
package org.reajuste.formats.tree;

import org.jspecify.annotations.NullMarked;
