/** One class for each subcommand. */
@NullMarked
package dev.galley.cli.command;

import org.jspecify.annotations.NullMarked;
