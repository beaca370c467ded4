/** Finds nodes of the tree, and renders them. */
@NullMarked
package dev.cobtree.output.query;

import org.jspecify.annotations.NullMarked;
