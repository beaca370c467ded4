/** Reads CICS and DLI, whose blocks are a command with options. */
@NullMarked
package dev.cobtree.embedded.command;

import org.jspecify.annotations.NullMarked;
