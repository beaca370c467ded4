/** VALUE clauses, and the storage that a program starts with. Start at {@code ValueTable}. */
@NullMarked
package dev.cobtree.data.value;

import org.jspecify.annotations.NullMarked;
