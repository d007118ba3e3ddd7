/** Converts one nimib document into a Markdown chapter. */
@NullMarked
package dev.galley.nimibook.convert;

import org.jspecify.annotations.NullMarked;
