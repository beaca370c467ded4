/** The cross-reference: each name with its references. */
@NullMarked
package dev.cobtree.output.references;

import org.jspecify.annotations.NullMarked;
