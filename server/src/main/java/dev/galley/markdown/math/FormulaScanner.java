package dev.galley.markdown.math;

import dev.galley.markdown.ast.ProblemNode;
import dev.galley.markdown.ast.SyntaxOptions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** Goes through a text once, and finds its formulas and the delimiters that are never closed. */
final class FormulaScanner {
    private static final Pattern PUNCTUATION_TO_LINE_END = Pattern.compile("[ \\t]*+[.,;:]?[ \\t]*+");
    private static final Pattern MULTIPLIED_BACKSLASH = Pattern.compile("\\\\{4}|\\\\{2}");

    private final String text;
    private final SyntaxOptions syntax;
    private final BlockLayout layout;
    private final FormulaBounds bounds;
    private final MarkupSkipper markup;
    private final List<Formula.Occurrence> formulas = new ArrayList<>();
    private final List<ProblemNode> warnings = new ArrayList<>();
    private int unclosedCount;

    /** Where the last formula of several lines ended, and how many quotes it was in. */
    private int lastMultilineEnd;

    private int lastQuoteDepth;

    record Result(List<Formula.Occurrence> formulas, List<ProblemNode> warnings) {}

    private FormulaScanner(String text, SyntaxOptions syntax, BlockLayout layout, boolean expectsUnclosed) {
        this.text = text;
        this.syntax = syntax;
        this.layout = layout;
        this.bounds = new FormulaBounds(text, layout, expectsUnclosed);
        this.markup = new MarkupSkipper(text, layout);
    }

    /**
     * An unclosed delimiter shifts the pairs after it, so the one that is left over need not be the one at fault. Such
     * a text is scanned again with stricter {@link FormulaBounds}.
     */
    static Result scan(String text, SyntaxOptions syntax, BlockLayout layout) {
        FormulaScanner best = new FormulaScanner(text, syntax, layout, false).run();
        if (best.unclosedCount > 0) {
            FormulaScanner strict = new FormulaScanner(text, syntax, layout, true).run();
            best = strict.unclosedCount <= best.unclosedCount ? strict : best;
        }
        return new Result(best.formulas, best.warnings);
    }

    private FormulaScanner run() {
        BitSet triggers = new BitSet();
        "$\\`~<[]".chars().forEach(triggers::set);
        triggers.set(syntax.delimiters().inline().left().charAt(0));
        triggers.set(syntax.delimiters().display().left().charAt(0));
        int at = 0;
        while (at < text.length()) {
            if (triggers.get(text.charAt(at))) {
                Opener opener = Opener.at(text, at, syntax, layout.block(at) instanceof HtmlBlock);
                at = opener != null && markup.allows(opener.rule()) ? read(opener) : markup.skip(at);
            } else {
                at++;
            }
        }
        return this;
    }

    /** Returns the position after the formula, or after the delimiter if it opens no formula. */
    private int read(Opener opener) {
        Opener.Closer closer = opener.findCloser(text, layout);
        if (closer == null || !bounds.belongTogether(opener, closer)) {
            Node block = layout.block(opener.start());
            if (!(block instanceof IndentedCodeBlock
                    || block instanceof LinkReferenceDefinition
                    || markup.isInCode())) {
                unclosedCount++;
                warn(DelimiterWarnings.unclosed(text, opener), opener);
            }
            return opener.end();
        }
        warn(DelimiterWarnings.prices(text, opener, closer), opener);
        boolean startsBlock = startsBlock(opener);
        int end = closer.end();
        String tex =
                text.substring(opener.isTex() ? opener.start() : opener.end(), opener.isTex() ? end : closer.start());
        int lineEnd = layout.lineEnd(end);
        if (startsBlock
                && !opener.isTex()
                && opener.rule() != Opener.Rule.KATEX_PLUGIN
                && PUNCTUATION_TO_LINE_END.matcher(text).region(end, lineEnd).matches()) {
            // The full stop of the sentence would otherwise stand on a line by itself.
            tex += text.substring(end, lineEnd).strip();
            end = lineEnd;
        }
        String source = text.substring(opener.start(), end);
        if (source.indexOf('\n') >= 0) {
            UnaryOperator<String> prefixRemover = prefixRemover(opener);
            source = prefixRemover.apply(source);
            tex = prefixRemover.apply(tex);
            lastMultilineEnd = end;
        }
        boolean block = startsBlock && !precedesLazyLine(opener, end);
        formulas.add(new Formula.Occurrence(
                opener.start(), end, new Formula(source, unescape(tex, opener), opener.display(), block)));
        return end;
    }

    /** Removes the quote marks and the indentation that the lines of a formula share with the opener's line. */
    private UnaryOperator<String> prefixRemover(Opener opener) {
        // A line of the last formula may have looked like a quote, which the layout then continues up to here.
        if (lastMultilineEnd == 0 || layout.blockEnd(lastMultilineEnd) < opener.start()) {
            lastQuoteDepth = layout.quoteDepth(opener.start());
        }
        int indent = layout.contentStart(opener.start()) - layout.lineStart(opener.start());
        Pattern prefix = Pattern.compile(
                lastQuoteDepth == 0 ? "\\n[ \\t]{0," + indent + "}" : "\\n(?:[ \\t]*+>){1," + lastQuoteDepth + "} ?");
        return lines -> prefix.matcher(lines).replaceAll("\n");
    }

    private String unescape(String tex, Opener opener) {
        return switch (opener.rule()) {
            case MATHJAX_IN_MARKDOWN ->
                syntax.katexAfterMarkdown() ? TexEscapes.fromNimib(tex) : TexEscapes.fromMarkdown(tex);
            case MATHJAX_IN_HTML -> TexEscapes.fromHtml(tex);
            case KATEX_PLUGIN, DOLLARS -> {
                Node block = layout.block(opener.start());
                if (block instanceof CustomBlock && layout.isFence(layout.contentStart(opener.start()))) {
                    // A title on a fence passes through the escapes of Markdown and of TOML, so books multiply each
                    // backslash.
                    yield MULTIPLIED_BACKSLASH.matcher(tex).replaceAll("\\\\");
                }
                yield block instanceof HtmlBlock ? TexEscapes.decodeEntities(tex) : tex;
            }
        };
    }

    /** Whether the delimiter has its line to itself, apart from the end of another block as in {@code $$$$}. */
    private boolean startsBlock(Opener opener) {
        int after = opener.end();
        while (text.startsWith(" ", after) || text.startsWith("\t", after)) {
            after++;
        }
        if (!opener.display() || !text.startsWith("\n", after)) {
            return false;
        }
        Formula.Occurrence last = formulas.isEmpty() ? null : formulas.get(formulas.size() - 1);
        return layout.contentStart(opener.start()) == opener.start()
                || (last != null
                        && last.end() == opener.start()
                        && last.formula().block());
    }

    /** Text that lacks the prefix of its list item or quote stays in there only by continuing a paragraph. */
    private boolean precedesLazyLine(Opener opener, int end) {
        int nextLine = layout.lineEnd(end) + 1;
        return nextLine < text.length()
                && text.charAt(nextLine) != '\n'
                && layout.contentStart(nextLine) == nextLine
                && layout.contentStart(opener.start()) > layout.lineStart(opener.start());
    }

    private void warn(@Nullable ProblemNode warning, Opener opener) {
        if (warning != null) {
            warning.addSourceSpan(layout.span(opener.start(), opener.end()));
            warnings.add(warning);
        }
    }
}
