/**
 * Turns a Markdown file into a syntax tree: front matter, {@code {{#include}}} and its kin, then commonmark-java with
 * Galley's extensions. A {@link dev.galley.markdown.LineMap} leads from any node back to its file and line.
 */
@NullMarked
package dev.galley.markdown;

import org.jspecify.annotations.NullMarked;
