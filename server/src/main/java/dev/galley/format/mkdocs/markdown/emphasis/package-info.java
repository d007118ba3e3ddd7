/** Reads text between pairs of marks: emphasis, insertions, deletions, highlights, superscripts and subscripts. */
@NullMarked
package dev.galley.format.mkdocs.markdown.emphasis;

import org.jspecify.annotations.NullMarked;
