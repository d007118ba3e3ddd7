/** What the steps of reading a page share: its lines, its unparsed text and the nodes that are set aside. */
@NullMarked
package dev.galley.format.mkdocs.markdown.tree;

import org.jspecify.annotations.NullMarked;
