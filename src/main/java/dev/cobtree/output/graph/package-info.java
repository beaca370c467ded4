/** Renders a graph, once every file has been read. */
@NullMarked
package dev.cobtree.output.graph;

import org.jspecify.annotations.NullMarked;
