/** Inserts other files into a page, as pymdownx.snippets does. */
@NullMarked
package dev.galley.format.mkdocs.markdown.snippet;

import org.jspecify.annotations.NullMarked;
