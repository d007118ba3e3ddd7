/** Reads the lines and the front matter of a Markdown file before the file is parsed. */
@NullMarked
package dev.galley.markdown.text;

import org.jspecify.annotations.NullMarked;
