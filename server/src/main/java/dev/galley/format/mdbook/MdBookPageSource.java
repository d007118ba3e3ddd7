package dev.galley.format.mdbook;

import dev.galley.markdown.PageSource;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;

/** Expands mdBook's directives, such as {@code {{#include}}}, unless the book has turned them off. */
record MdBookPageSource() implements PageSource {
    @Override
    public ExpandedMarkdown toMarkdown(String text, Path file, SyntaxOptions syntax, TrackedReader reader) {
        return syntax.directives()
                ? ExpandedMarkdown.of(text, file, reader)
                : ExpandedMarkdown.verbatim(text, reader.location(file, 1));
    }
}
