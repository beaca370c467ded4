/**
 * The continuous text, its map back to the source, and what the files of a program share. Internal.
 */
@NullMarked
package dev.cobtree.preprocess.text;

import org.jspecify.annotations.NullMarked;
