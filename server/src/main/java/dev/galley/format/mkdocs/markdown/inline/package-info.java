/** Reads the markup within a line of text, such as links and emphasis. */
@NullMarked
package dev.galley.format.mkdocs.markdown.inline;

import org.jspecify.annotations.NullMarked;
