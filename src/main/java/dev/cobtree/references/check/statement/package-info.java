/** The checks on statements and their operands. */
@NullMarked
package dev.cobtree.references.check.statement;

import org.jspecify.annotations.NullMarked;
