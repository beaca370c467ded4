/** Reference formats: the areas of a line, and continuation. Internal. */
@NullMarked
package dev.cobtree.preprocess.format;

import org.jspecify.annotations.NullMarked;
