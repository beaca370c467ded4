/** What the stages after parsing share: the tree, its missing text, limits and reporting. */
@NullMarked
package dev.cobtree.analysis;

import org.jspecify.annotations.NullMarked;
