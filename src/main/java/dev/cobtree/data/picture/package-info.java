/** PICTURE strings: reading them, and editing by them. */
@NullMarked
package dev.cobtree.data.picture;

import org.jspecify.annotations.NullMarked;
