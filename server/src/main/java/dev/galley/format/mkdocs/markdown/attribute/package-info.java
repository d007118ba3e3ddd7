/** The extensions {@code attr_list} and {@code abbr}, which add attributes and titles to a page's finished text. */
@NullMarked
package dev.galley.format.mkdocs.markdown.attribute;

import org.jspecify.annotations.NullMarked;
