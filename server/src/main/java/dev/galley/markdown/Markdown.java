package dev.galley.markdown;

import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The Markdown that chapters are written in. Immutable, and safe to share between threads. */
public final class Markdown {
    /** Markup nested deeper than this is left as text, so that no walk of the tree overflows the stack. */
    private static final int NESTING = 100;

    private final List<Extension> extensions = List.of(
            TablesExtension.create(),
            StrikethroughExtension.create(),
            FootnotesExtension.create(),
            TaskListItemsExtension.create());

    private final Parser parser = Parser.builder()
            .extensions(extensions)
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers(NESTING)
            .maxInlineNesting(NESTING)
            .build();

    public Node parse(String text) {
        return parser.parse(text);
    }

    /** Completes {@code builder}, whose own node renderers take precedence over the extensions'. */
    public HtmlRenderer renderer(HtmlRenderer.Builder builder) {
        return builder.extensions(extensions).build();
    }
}
