package dev.galley.markdown;

import dev.galley.markdown.ast.EscapedMark;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.extension.AdmonitionPostProcessor;
import dev.galley.markdown.extension.Container;
import dev.galley.markdown.extension.DefinitionLists;
import dev.galley.markdown.extension.DisplayFormula;
import dev.galley.markdown.extension.FigurePostProcessor;
import dev.galley.markdown.extension.HeadingAttributes;
import dev.galley.markdown.extension.HtmlElementNode;
import dev.galley.markdown.extension.InlineFormula;
import dev.galley.markdown.extension.SmartPunctuation;
import dev.galley.markdown.extension.TocMarker;
import dev.galley.markdown.include.ExpandedMarkdown;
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
public final class MarkdownParser {
    /** Markup nested deeper than this is left as text, so that no walk of the tree overflows the stack. */
    private static final int NESTING = 100;

    private final List<Extension> extensions = List.of(
            TablesExtension.create(),
            StrikethroughExtension.create(),
            FootnotesExtension.create(),
            TaskListItemsExtension.create());

    private final Parser parser;

    public MarkdownParser(SyntaxOptions syntax) {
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
            InlineFormula.extend(builder, syntax);
            DisplayFormula.extend(builder, syntax);
        }
        if (syntax.admonitions()) {
            AdmonitionPostProcessor.extend(builder);
        }
        if (syntax.smartPunctuation()) {
            SmartPunctuation.extend(builder);
        }
        if (syntax.definitionLists()) {
            DefinitionLists.extend(builder);
        }
        builder.postProcessor(EscapedMark::release);
        FigurePostProcessor.extend(builder);
        this.parser = builder.build();
    }

    public Node parse(ExpandedMarkdown chapter) {
        Node document = parse(chapter.text());
        TocMarker.resolve(document, chapter.lines());
        // A table scrolls sideways on a narrow screen, under mdBook's class name.
        for (TableBlock table : Nodes.blocks(document, TableBlock.class)) {
            HtmlElementNode.before(table, "div").with("class", "table-wrapper").appendChild(table);
        }
        return document;
    }

    public Node parse(String text) {
        return parser.parse(text);
    }

    /** Completes {@code builder}, whose own node renderers take precedence over the extensions'. */
    public HtmlRenderer renderer(HtmlRenderer.Builder builder) {
        return builder.nodeRendererFactory(HtmlElementNode.Renderer::new)
                .extensions(extensions)
                .build();
    }
}
