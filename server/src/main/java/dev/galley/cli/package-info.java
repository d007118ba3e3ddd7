/** The command line: it parses arguments, calls {@link dev.galley.Galley} or the engine, and prints the results. */
@NullMarked
package dev.galley.cli;

import org.jspecify.annotations.NullMarked;
