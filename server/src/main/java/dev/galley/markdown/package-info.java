/**
 * Turns a Markdown file into a syntax tree. The front matter is split off, directives such as {@code {{#include}}} are
 * expanded, and {@link dev.galley.markdown.MarkdownParser} parses the result with commonmark-java and Galley's
 * extensions. A {@link dev.galley.markdown.include.LineMap} maps any node back to its file and line.
 */
@NullMarked
package dev.galley.markdown;

import org.jspecify.annotations.NullMarked;
