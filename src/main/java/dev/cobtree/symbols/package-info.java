/** What each program declares, and the one look-up of a name. Start at {@code SymbolTable}. */
@NullMarked
package dev.cobtree.symbols;

import org.jspecify.annotations.NullMarked;
