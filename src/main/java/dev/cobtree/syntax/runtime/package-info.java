/** All that leans on ANTLR's internals. Its trees are those of the stock runtime. Internal. */
@NullMarked
package dev.cobtree.syntax.runtime;

import org.jspecify.annotations.NullMarked;
