/** Galley's extensions to commonmark-java. */
@NullMarked
package dev.galley.markdown.extension;

import org.jspecify.annotations.NullMarked;
