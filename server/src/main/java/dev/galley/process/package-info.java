/** Starts external programs, and makes sure that none outlives Galley. */
@NullMarked
package dev.galley.process;

import org.jspecify.annotations.NullMarked;
