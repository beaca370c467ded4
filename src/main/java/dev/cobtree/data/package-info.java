/**
 * What each item holds: the stages from declarations to layout and bytes, and their public view.
 */
@NullMarked
package dev.cobtree.data;

import org.jspecify.annotations.NullMarked;
