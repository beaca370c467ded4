/** What every renderer shares. The renderers are in the packages below, by what they show. */
@NullMarked
package dev.cobtree.output;

import org.jspecify.annotations.NullMarked;
