/** What a command has around it: the output streams, the environment, signals and the user's browser. */
@NullMarked
package dev.galley.cli.terminal;

import org.jspecify.annotations.NullMarked;
