/** Reads links and images: those in brackets, bare addresses, and references to repositories. */
@NullMarked
package dev.galley.format.mkdocs.markdown.link;

import org.jspecify.annotations.NullMarked;
