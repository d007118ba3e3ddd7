/** The extension {@code toc}: the ids of headings, and the marker for a page's table of contents. */
@NullMarked
package dev.galley.format.mkdocs.markdown.toc;

import org.jspecify.annotations.NullMarked;
