/** Runs Java blocks: the client of the warm compiler, and the JVMs that run its output. */
@NullMarked
package dev.galley.run.java;

import org.jspecify.annotations.NullMarked;
