/** The edges between programs, copybooks, files and tables, and between a program's paragraphs. */
@NullMarked
package dev.cobtree.graph;

import org.jspecify.annotations.NullMarked;
