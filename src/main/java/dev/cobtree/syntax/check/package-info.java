/** Holds a tree to the rules that the grammar leaves open. Internal. */
@NullMarked
package dev.cobtree.syntax.check;

import org.jspecify.annotations.NullMarked;
