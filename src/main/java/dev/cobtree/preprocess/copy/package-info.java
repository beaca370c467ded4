/** COPY, REPLACE and macros. Internal. */
@NullMarked
package dev.cobtree.preprocess.copy;

import org.jspecify.annotations.NullMarked;
