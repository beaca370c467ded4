/** Reads embedded SQL: host variables, cursors and tables. */
@NullMarked
package dev.cobtree.embedded.sql;

import org.jspecify.annotations.NullMarked;
