/** Tells the encoding of source files from their bytes. */
@NullMarked
package dev.cobtree.source.encoding;

import org.jspecify.annotations.NullMarked;
