package dev.galley.markdown;

import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;

/** The first step of rendering: turns the text of a page's file into the Markdown that is parsed. */
public interface PageSource {
    /**
     * Expands what the format inserts into a page, or converts a page that is not written in Markdown. The result maps
     * each line back to its file, and holds the problems that were found on the way.
     *
     * @param text the file's text after its front matter
     * @param reader reads any other file, so that the page is rendered again when that file changes
     */
    ExpandedMarkdown toMarkdown(String text, Path file, SyntaxOptions syntax, TrackedReader reader);
}
