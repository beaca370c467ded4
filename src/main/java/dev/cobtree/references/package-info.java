/** Each use of a name, its access, and the checks on it. Start at {@code ReferenceAnalysis}. */
@NullMarked
package dev.cobtree.references;

import org.jspecify.annotations.NullMarked;
