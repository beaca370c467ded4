/** The compiler and machine whose bytes are wanted: code pages and collating sequences. */
@NullMarked
package dev.cobtree.data.machine;

import org.jspecify.annotations.NullMarked;
