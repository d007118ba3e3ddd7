/** The command line: it parses arguments, wires the other packages together, and prints. */
@NullMarked
package dev.galley.cli;

import org.jspecify.annotations.NullMarked;
