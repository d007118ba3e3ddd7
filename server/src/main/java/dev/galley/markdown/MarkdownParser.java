package dev.galley.markdown;

import dev.galley.markdown.ast.EscapedMark;
import dev.galley.markdown.ast.InlineElement;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.SlugText;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.cjk.CjkEmphasisParser;
import dev.galley.markdown.cjk.CjkLineBreaks;
import dev.galley.markdown.extension.Container;
import dev.galley.markdown.extension.DefinitionLists;
import dev.galley.markdown.extension.DocumentParser;
import dev.galley.markdown.extension.DocumentRewriter;
import dev.galley.markdown.extension.HtmlElementNode;
import dev.galley.markdown.extension.RawTextElementParser;
import dev.galley.markdown.extension.SmartPunctuation;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.markdown.include.LineMap;
import dev.galley.markdown.math.FormulaParser;
import java.util.ArrayList;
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

/**
 * Parses the Markdown that chapters are written in: CommonMark, GitHub's extensions, {@code :::} containers, formulas,
 * and the further extensions that the caller supplies. A parser is immutable, and safe to share between threads.
 */
public final class MarkdownParser {
    /** Markup nested deeper than this is left as text, so that no walk of the tree overflows the stack. */
    public static final int MAX_NESTING = 100;

    private final List<Extension> extensions = new ArrayList<>(List.of(
            CjkEmphasisParser.extension(MAX_NESTING),
            RawTextElementParser.extension(),
            TablesExtension.create(),
            StrikethroughExtension.create(),
            FootnotesExtension.create(),
            TaskListItemsExtension.create(),
            Container.extension()));

    private final SyntaxOptions syntax;
    private final Parser parser;

    /**
     * Creates a parser whose post-processors run in this order: emphasis in CJK text, those of {@code additional},
     * smart punctuation, definition lists, line breaks in CJK text, and last each {@link DocumentRewriter}.
     *
     * @param additional the extensions of block kinds and book formats. Each may extend the parser, extend the HTML
     *     renderer, or be a {@link DocumentRewriter}.
     */
    public MarkdownParser(SyntaxOptions syntax, List<? extends Extension> additional) {
        extensions.addAll(additional);
        if (syntax.smartPunctuation()) {
            extensions.add(SmartPunctuation.extension());
        }
        if (syntax.definitionLists()) {
            extensions.add(DefinitionLists.extension());
        }
        this.syntax = syntax;
        this.parser = configure(Parser.builder()).build();
    }

    private Parser.Builder configure(Parser.Builder builder) {
        return builder.extensions(extensions)
                .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
                .maxOpenBlockParsers(MAX_NESTING)
                .maxInlineNesting(MAX_NESTING)
                .postProcessor(EscapedMark::replaceWithText)
                .postProcessor(CjkLineBreaks::remove);
    }

    public Node parse(ExpandedMarkdown chapter) {
        return rewrite(parseWithoutRewriting(chapter.text()), chapter.lines());
    }

    /** The second half of {@link #parse}, for a document that was put together from several parsed texts. */
    public Node rewrite(Node document, LineMap lines) {
        for (Extension extension : extensions) {
            if (extension instanceof DocumentRewriter rewriter) {
                rewriter.rewrite(document, lines);
            }
        }
        // A table scrolls sideways on a narrow screen, under mdBook's class name.
        for (TableBlock table : Nodes.blocks(document, TableBlock.class)) {
            HtmlElementNode.insertBefore(table, "div")
                    .with("class", "table-wrapper")
                    .appendChild(table);
        }
        return document;
    }

    /** Parses text without applying any {@link DocumentRewriter}, which only a whole page needs. */
    public Node parseWithoutRewriting(String text) {
        for (Extension extension : extensions) {
            if (extension instanceof DocumentParser other) {
                return other.parse(text);
            }
        }
        return FormulaParser.mayHaveFormula(text, syntax)
                ? new FormulaParser(syntax, this::configure).parse(text)
                : parser.parse(text);
    }

    /** Completes {@code builder}, whose own node renderers take precedence over the extensions'. */
    public HtmlRenderer renderer(HtmlRenderer.Builder builder) {
        return builder.nodeRendererFactory(HtmlElementNode.Renderer::new)
                .nodeRendererFactory(InlineElement.Renderer::new)
                .nodeRendererFactory(SlugText.Renderer::new)
                .extensions(extensions)
                .build();
    }
}
