/** The lexer's driver, and the filters between it and the parser. Internal. */
@NullMarked
package dev.cobtree.syntax.lex;

import org.jspecify.annotations.NullMarked;
