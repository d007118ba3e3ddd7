/** The options and arguments that commands share. */
@NullMarked
package dev.galley.cli.option;

import org.jspecify.annotations.NullMarked;
