/** The emoji and icons that a page names between colons. */
@NullMarked
package dev.galley.format.mkdocs.markdown.emoji;

import org.jspecify.annotations.NullMarked;
