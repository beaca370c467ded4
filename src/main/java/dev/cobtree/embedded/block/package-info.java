/** The words of an EXEC block, and what its language's reader finds in them. */
@NullMarked
package dev.cobtree.embedded.block;

import org.jspecify.annotations.NullMarked;
