/** The standard streams, and text made fit to show on them. */
@NullMarked
package dev.cobtree.output.terminal;

import org.jspecify.annotations.NullMarked;
