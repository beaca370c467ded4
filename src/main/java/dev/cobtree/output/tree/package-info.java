/** Renders the parse tree, its tokens, and the parser's profile. */
@NullMarked
package dev.cobtree.output.tree;

import org.jspecify.annotations.NullMarked;
