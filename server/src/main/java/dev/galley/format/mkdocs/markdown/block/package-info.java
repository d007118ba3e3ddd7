/** Divides a page into blocks, such as lists, headings and admonitions. */
@NullMarked
package dev.galley.format.mkdocs.markdown.block;

import org.jspecify.annotations.NullMarked;
