/** The text and options of code blocks. */
@NullMarked
package dev.galley.page.code;

import org.jspecify.annotations.NullMarked;
