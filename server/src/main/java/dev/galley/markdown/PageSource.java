package dev.galley.markdown;

import dev.galley.diagnostic.Location;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.markdown.text.FrontMatter;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;

/** The first step of rendering: turns the text of a page's file into the Markdown that is parsed. */
public interface PageSource {
    /** Splits the front matter off a page's text. */
    default FrontMatter frontMatter(String text, Location file) {
        return FrontMatter.of(text, file);
    }

    /**
     * Expands what the format inserts into a page, or converts a page that is not written in Markdown. The result maps
     * each line back to its file, and holds the problems that were found on the way.
     *
     * @param text the file's text after its front matter
     * @param reader reads any other file, so that the page is rendered again when that file changes
     */
    ExpandedMarkdown toMarkdown(String text, Path file, SyntaxOptions syntax, TrackedReader reader);
}
