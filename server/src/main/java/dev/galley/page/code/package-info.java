/** Reads the text and options of code blocks, and inserts the outputs of the blocks that run. */
@NullMarked
package dev.galley.page.code;

import org.jspecify.annotations.NullMarked;
