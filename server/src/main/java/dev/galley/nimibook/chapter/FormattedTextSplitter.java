package dev.galley.nimibook.chapter;

import dev.galley.format.nimibook.syntax.ConstantEvaluator;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.markdown.ast.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;

/**
 * Splits a formatted string, such as {@code fmt"""…"""}, between its Markdown blocks. Only the blocks with a computed
 * field then need Nim, and the other blocks become plain Markdown.
 */
final class FormattedTextSplitter {
    private static final String TRIPLE_QUOTE = "\"\"\"";

    private final NimToken prefix;
    private final NimToken literal;
    private final List<String> lines;

    private FormattedTextSplitter(NimToken prefix, NimToken literal) {
        this.prefix = prefix;
        this.literal = literal;
        this.lines = List.of(literal.value().split("\n", -1));
    }

    /** Copies of {@code statement}, each with one part of {@code text}. Empty if the text should not be split. */
    static List<NimStatement> split(NimStatement statement, NimStatement text, ConstantEvaluator constants) {
        List<NimToken> tokens = text.tokens();
        boolean formatted = tokens.size() == 2
                && (text.has(0, "&")
                        || text.has(0, "fmt")
                        || ConstantEvaluator.FORMATTING_PREFIXES.contains(
                                tokens.get(0).value()))
                && tokens.get(1).source().startsWith(TRIPLE_QUOTE);
        if (!formatted || constants.evaluateString(text).isPresent()) {
            return List.of();
        }
        FormattedTextSplitter splitter = new FormattedTextSplitter(tokens.get(0), tokens.get(1));
        List<Integer> cuts = splitter.cutLines(constants);
        List<NimStatement> parts = new ArrayList<>();
        for (int i = 1; cuts.size() > 2 && i < cuts.size(); i++) {
            parts.add(splitter.part(statement, cuts.get(i - 1), cuts.get(i)));
        }
        return parts;
    }

    /** The first line, each line where constant and computed blocks alternate, and the end of the text. */
    private List<Integer> cutLines(ConstantEvaluator constants) {
        List<Integer> starts = blockStartLines();
        List<Integer> cuts = new ArrayList<>();
        boolean previousWasConstant = false;
        for (int i = 1; i < starts.size(); i++) {
            NimToken block = subLiteral(starts.get(i - 1), starts.get(i));
            if (count(block, '{') != count(block, '}')) {
                return List.of();
            }
            Optional<String> constant = constants.evaluateString(NimStatement.of(List.of(prefix, block)));
            if (i == 1 || constant.isPresent() != previousWasConstant) {
                cuts.add(starts.get(i - 1));
            }
            previousWasConstant = constant.isPresent();
        }
        cuts.add(lines.size());
        return cuts;
    }

    /**
     * The first line of each Markdown block, and the end of the text. Empty if a link definition or an HTML element may
     * connect one block with another.
     */
    private List<Integer> blockStartLines() {
        Node document = ConvertedProse.parse(literal.value());
        if (!Nodes.all(document, LinkReferenceDefinition.class).isEmpty()) {
            return List.of();
        }
        List<Integer> starts = new ArrayList<>();
        for (Node block = document.getFirstChild(); block != null; block = block.getNext()) {
            if (block instanceof HtmlBlock || block.getSourceSpans().isEmpty()) {
                return List.of();
            }
            starts.add(starts.isEmpty() ? 0 : block.getSourceSpans().get(0).getLineIndex());
        }
        starts.add(lines.size());
        return starts;
    }

    private static long count(NimToken text, char brace) {
        return text.value().chars().filter(c -> c == brace).count();
    }

    private NimToken subLiteral(int start, int end) {
        String value = String.join("\n", lines.subList(start, end)).stripTrailing() + "\n";
        String source = TRIPLE_QUOTE + "\n" + value + TRIPLE_QUOTE;
        return new NimToken(
                NimToken.Kind.STRING,
                source,
                value,
                literal.spaceBefore(),
                literal.line(),
                literal.indent(),
                literal.depth());
    }

    /** A copy of {@code statement} with the given lines of the text, located at the first of these lines. */
    private NimStatement part(NimStatement statement, int start, int end) {
        int line = literal.line() + start + (literal.source().startsWith(TRIPLE_QUOTE + literal.value()) ? 0 : 1);
        return NimStatement.of(statement.tokens().stream()
                .map(token -> (token.equals(literal) ? subLiteral(start, end) : token).withLine(line))
                .toList());
    }
}
