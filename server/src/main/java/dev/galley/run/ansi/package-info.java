/** Turns the ANSI escapes in a program's output into HTML or plain text. */
@NullMarked
package dev.galley.run.ansi;

import org.jspecify.annotations.NullMarked;
