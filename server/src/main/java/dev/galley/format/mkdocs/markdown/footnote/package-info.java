/** The extension {@code footnotes}. */
@NullMarked
package dev.galley.format.mkdocs.markdown.footnote;

import org.jspecify.annotations.NullMarked;
