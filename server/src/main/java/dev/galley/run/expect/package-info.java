/** Compares what a block printed with the text of its {@code expect} fence, and describes the difference. */
@NullMarked
package dev.galley.run.expect;

import org.jspecify.annotations.NullMarked;
