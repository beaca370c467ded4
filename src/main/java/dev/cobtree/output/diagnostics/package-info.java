/** Renders diagnostics, for people and as SARIF. */
@NullMarked
package dev.cobtree.output.diagnostics;

import org.jspecify.annotations.NullMarked;
