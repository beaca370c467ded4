/** Renders HTML pages that need no other file. */
@NullMarked
package dev.cobtree.output.page;

import org.jspecify.annotations.NullMarked;
