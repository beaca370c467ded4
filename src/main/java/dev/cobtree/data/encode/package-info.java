/** From a checked value to the bytes of one occurrence. Start at {@code ValueEncoder}. */
@NullMarked
package dev.cobtree.data.encode;

import org.jspecify.annotations.NullMarked;
