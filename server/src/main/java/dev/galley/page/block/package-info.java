/** The built-in kinds of block. */
@NullMarked
package dev.galley.page.block;

import org.jspecify.annotations.NullMarked;
