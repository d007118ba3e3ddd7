/** Turns the blocks that a program has emitted into the syntax tree of a page, as if one text had been parsed. */
@NullMarked
package dev.galley.page.program;

import org.jspecify.annotations.NullMarked;
