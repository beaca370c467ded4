/** Reports a syntax error and goes on after it. Internal. */
@NullMarked
package dev.cobtree.syntax.recover;

import org.jspecify.annotations.NullMarked;
