/** Turns text into a tree, in one given dialect and format. Internal. */
@NullMarked
package dev.cobtree.syntax;

import org.jspecify.annotations.NullMarked;
