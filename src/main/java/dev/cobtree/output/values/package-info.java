/** Renders data items with their layout and bytes. */
@NullMarked
package dev.cobtree.output.values;

import org.jspecify.annotations.NullMarked;
