/** The built-in kinds of block, which {@link dev.galley.page.block.BuiltInBlocks} lists. */
@NullMarked
package dev.galley.page.block;

import org.jspecify.annotations.NullMarked;
