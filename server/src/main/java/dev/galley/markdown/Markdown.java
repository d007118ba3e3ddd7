package dev.galley.markdown;

import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TableBlock;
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

    private final Parser parser;

    public Markdown(Syntax syntax) {
        Parser.Builder builder = Parser.builder()
                .extensions(extensions)
                .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
                .maxOpenBlockParsers(NESTING)
                .maxInlineNesting(NESTING);
        // Those that rewrite the tree do so in this order.
        Container.extend(builder);
        TocMarker.extend(builder, syntax.tocMarker());
        HeadingAttributes.extend(builder);
        if (syntax.dollarMath() || syntax.mathJax()) {
            Formula.extend(builder, syntax);
            FormulaBlock.extend(builder, syntax);
        }
        if (syntax.admonitions()) {
            Admonitions.extend(builder);
        }
        if (syntax.smartPunctuation()) {
            SmartPunctuation.extend(builder);
        }
        if (syntax.definitionLists()) {
            DefinitionLists.extend(builder);
        }
        builder.postProcessor(Escaped::release);
        Figures.extend(builder);
        this.parser = builder.build();
    }

    public Node parse(Expanded chapter) {
        Node document = parse(chapter.text());
        TocMarker.resolve(document, chapter.lines());
        // A table scrolls sideways on a narrow screen, under mdBook's class name.
        for (TableBlock table : Trees.blocks(document, TableBlock.class)) {
            Wrapper.before(table, "div").with("class", "table-wrapper").appendChild(table);
        }
        return document;
    }

    Node parse(String text) {
        return parser.parse(text);
    }

    /** Completes {@code builder}, whose own node renderers take precedence over the extensions'. */
    public HtmlRenderer renderer(HtmlRenderer.Builder builder) {
        return builder.nodeRendererFactory(Wrapper.Renderer::new)
                .extensions(extensions)
                .build();
    }
}
