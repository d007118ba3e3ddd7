/** Sets a page's blocks of raw HTML aside, and finds the Markdown in them for the extension {@code md_in_html}. */
@NullMarked
package dev.galley.format.mkdocs.markdown.html;

import org.jspecify.annotations.NullMarked;
