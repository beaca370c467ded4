/** Lines that speak to the compiler. Internal. */
@NullMarked
package dev.cobtree.preprocess.directive;

import org.jspecify.annotations.NullMarked;
