/** Reads the blocks that hold other blocks under a title: admonitions, details, content tabs and {@code ///} blocks. */
@NullMarked
package dev.galley.format.mkdocs.markdown.container;

import org.jspecify.annotations.NullMarked;
