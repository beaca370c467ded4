/** Parse trees, and how to read them. Internal. */
@NullMarked
package dev.cobtree.syntax.parse;

import org.jspecify.annotations.NullMarked;
