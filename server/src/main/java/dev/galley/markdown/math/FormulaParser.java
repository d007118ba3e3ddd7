package dev.galley.markdown.math;

import dev.galley.markdown.ast.MathDelimiters;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.SyntaxOptions;
import java.util.List;
import java.util.function.UnaryOperator;
import org.commonmark.node.Document;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/**
 * Parses Markdown that may have formulas, in four steps:
 *
 * <ol>
 *   <li>The blocks alone are parsed, which gives the {@link BlockLayout}.
 *   <li>{@link FormulaScanner} finds the formulas.
 *   <li>{@link MaskedText} puts a placeholder in the place of each, and that text is parsed.
 *   <li>{@link FormulaRestorer} puts the formulas into the tree, before any other post-processor sees the tree.
 * </ol>
 */
public final class FormulaParser {
    private static final List<String> MATHJAX_MARKS = List.of("$", "\\(", "\\[", "\\begin", "\\ref{", "\\eqref{");

    private final SyntaxOptions syntax;
    private final UnaryOperator<Parser.Builder> configuration;

    /** @param configuration sets up a parser for everything but formulas */
    public FormulaParser(SyntaxOptions syntax, UnaryOperator<Parser.Builder> configuration) {
        this.syntax = syntax;
        this.configuration = configuration;
    }

    /** A quick test that spares most texts the steps of this class. */
    public static boolean mayHaveFormula(String text, SyntaxOptions syntax) {
        MathDelimiters delimiters = syntax.delimiters();
        return (syntax.dollarMath()
                        && (text.contains(delimiters.inline().left())
                                || text.contains(delimiters.display().left())))
                || (syntax.mathJax() && MATHJAX_MARKS.stream().anyMatch(text::contains));
    }

    public Node parse(String markdown) {
        // A program's output may have any line ending, and the positions of this package know only one.
        String text = markdown.replace("\r\n", "\n").replace('\r', '\n');
        Node blocks = configuration
                .apply(Parser.builder())
                .inlineParserFactory(context -> (lines, block) -> {})
                .build()
                .parse(text);
        SyntaxOptions pageSyntax = configuresDollars(blocks) ? syntax.withMathJaxDollars() : syntax;
        FormulaScanner.Result found = FormulaScanner.scan(text, pageSyntax, new BlockLayout(text, blocks));
        MaskedText masked = new MaskedText(text, found.formulas());
        Node document = configuration
                .apply(Parser.builder().postProcessor(new FormulaRestorer(masked)))
                .customBlockParserFactory(PlaceholderLine::tryStart)
                .build()
                .parse(masked.text());
        found.warnings().forEach(document::appendChild);
        if (pageSyntax.mathJaxDollars() && !syntax.dollarMath()) {
            Nodes.all(document, Text.class).forEach(FormulaParser::unescapeDollars);
        }
        return document;
    }

    /** Returns a document whose one block is {@code html}, with its formulas as elements. Lines end with LF. */
    public static Node parseHtml(String html, SyntaxOptions syntax) {
        Node document = new Document();
        HtmlBlock block = new HtmlBlock();
        block.setLiteral(html);
        LineStarts lines = new LineStarts(html);
        for (int line = 0; line < lines.count(); line++) {
            block.addSourceSpan(lines.span(lines.start(line), lines.end(line)));
        }
        document.appendChild(block);
        if (mayHaveFormula(html, syntax)) {
            FormulaScanner.Result found = FormulaScanner.scan(html, syntax, new BlockLayout(html, document));
            MaskedText masked = new MaskedText(html, found.formulas());
            block.setLiteral(masked.replace(masked.text(), Formula::html));
            found.warnings().forEach(document::appendChild);
        }
        return document;
    }

    /** Does MathJax's part in showing {@code \\$} as a dollar sign, which a book's own MathJax must then leave alone. */
    private static void unescapeDollars(Text words) {
        if (words.getLiteral().contains("\\$")) {
            words.setLiteral(words.getLiteral().replace("\\$", "$"));
            words.insertBefore(tag("<span class=\"tex2jax_ignore mathjax_ignore\">", words));
            words.insertAfter(tag("</span>", words));
        }
    }

    private static HtmlInline tag(String html, Node place) {
        HtmlInline tag = new HtmlInline();
        tag.setLiteral(html);
        tag.setSourceSpans(place.getSourceSpans());
        return tag;
    }

    /** Whether a script in the text itself makes {@code $…$} a formula. */
    private boolean configuresDollars(Node blocks) {
        return syntax.mathJax()
                && Nodes.blocks(blocks, HtmlBlock.class).stream()
                        .map(HtmlBlock::getLiteral)
                        .anyMatch(html -> html.contains("<script") && MathJaxConfig.enablesDollars(html));
    }
}
