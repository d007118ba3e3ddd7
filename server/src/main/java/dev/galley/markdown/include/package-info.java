/** Expands directives such as includes before parsing, and maps each line back to its file. */
@NullMarked
package dev.galley.markdown.include;

import org.jspecify.annotations.NullMarked;
