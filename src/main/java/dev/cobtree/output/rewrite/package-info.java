/** Writes the expanded program as source, in a reference format. */
@NullMarked
package dev.cobtree.output.rewrite;

import org.jspecify.annotations.NullMarked;
