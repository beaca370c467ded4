/** The checks on programs, files and entries. */
@NullMarked
package dev.cobtree.references.check.declaration;

import org.jspecify.annotations.NullMarked;
