/** A command's surroundings: the output streams, the environment, signals and the user's browser. */
@NullMarked
package dev.galley.cli.terminal;

import org.jspecify.annotations.NullMarked;
