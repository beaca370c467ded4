/** What all the checks of one program share, with the demands that many of them make. */
@NullMarked
package dev.cobtree.references.check.context;

import org.jspecify.annotations.NullMarked;
