/**
 * Reads Markdown as Python-Markdown and its extensions do, into commonmark-java's syntax tree. {@link
 * dev.galley.format.mkdocs.markdown.PythonMarkdown} lists the steps.
 */
@NullMarked
package dev.galley.format.mkdocs.markdown;

import org.jspecify.annotations.NullMarked;
