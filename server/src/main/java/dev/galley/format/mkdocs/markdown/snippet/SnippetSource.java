package dev.galley.format.mkdocs.markdown.snippet;

import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.markdown.PageSource;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;

/** Expands a page's snippets, if the site has switched them on. */
public record SnippetSource(Extensions extensions, Path docsFolder) implements PageSource {
    static final String NAME = "pymdownx.snippets";

    @Override
    public ExpandedMarkdown toMarkdown(String text, Path file, SyntaxOptions syntax, TrackedReader reader) {
        return extensions.has(NAME)
                ? new SnippetExpander(this, file, reader).expand(text)
                : ExpandedMarkdown.verbatim(text, reader.location(file, 1));
    }
}
