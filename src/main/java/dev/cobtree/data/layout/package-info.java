/** What each entry is and where it lies in its record. Start at {@code LayoutBuilder}. */
@NullMarked
package dev.cobtree.data.layout;

import org.jspecify.annotations.NullMarked;
