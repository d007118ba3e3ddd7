package dev.galley.markdown;

import dev.galley.markdown.extension.DocumentParser;
import java.util.List;
import org.commonmark.Extension;

/**
 * How a book format's Markdown differs from what {@link MarkdownParser} reads in every book.
 *
 * <p>The source, the extensions and the ids should be records. When a book is loaded again, its rendered pages are kept
 * only if the new dialect equals the old one.
 *
 * @param extensions further syntax. Each may extend the parser, extend the HTML renderer, or be a {@link
 *     dev.galley.markdown.extension.DocumentRewriter}.
 */
public record MarkdownDialect(PageSource source, List<Extension> extensions, HeadingIds headingIds) {
    /**
     * False if the format has a grammar of its own. Its authors do not write for mdBook either, so their icons may come
     * from any font, and their Rust is not meant for rustdoc.
     */
    public boolean isCommonMark() {
        return extensions.stream().noneMatch(DocumentParser.class::isInstance);
    }
}
