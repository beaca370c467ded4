/** Chooses the format and the dialect from evidence. Internal. */
@NullMarked
package dev.cobtree.detect;

import org.jspecify.annotations.NullMarked;
