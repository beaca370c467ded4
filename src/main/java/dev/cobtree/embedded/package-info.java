/** What each EXEC block refers to. The tree holds only a block's words. */
@NullMarked
package dev.cobtree.embedded;

import org.jspecify.annotations.NullMarked;
