/** What literals, constants and SPECIAL-NAMES stand for. Start at {@code ConstantTable}. */
@NullMarked
package dev.cobtree.data.constant;

import org.jspecify.annotations.NullMarked;
