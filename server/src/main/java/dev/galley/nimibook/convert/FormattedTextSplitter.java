package dev.galley.nimibook.convert;

import dev.galley.markdown.ast.Nodes;
import dev.galley.nimibook.nim.ConstantEvaluator;
import dev.galley.nimibook.nim.NimStatement;
import dev.galley.nimibook.nim.NimToken;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;

/** Cuts a formatted text between its Markdown blocks, so that only those with a computed field are left to Nim. */
final class FormattedTextSplitter {
    private static final String QUOTES = "\"\"\"";

    private final NimToken format;
    private final NimToken literal;
    private final List<String> lines;

    private FormattedTextSplitter(NimToken format, NimToken literal) {
        this.format = format;
        this.literal = literal;
        this.lines = List.of(literal.value().split("\n", -1));
    }

    /** Copies of {@code statement}, each with a part of its {@code text}; none if it is better left whole. */
    static List<NimStatement> of(NimStatement statement, NimStatement text, ConstantEvaluator constants) {
        List<NimToken> tokens = text.tokens();
        boolean formatted = tokens.size() == 2
                && (text.has(0, "&")
                        || text.has(0, "fmt")
                        || ConstantEvaluator.FORMATTING_MARKS.contains(
                                tokens.get(0).value()))
                && tokens.get(1).written().startsWith(QUOTES);
        if (!formatted || constants.text(text).isPresent()) {
            return List.of();
        }
        FormattedTextSplitter paragraphs = new FormattedTextSplitter(tokens.get(0), tokens.get(1));
        List<Integer> cuts = paragraphs.cuts(constants);
        List<NimStatement> parts = new ArrayList<>();
        for (int i = 1; cuts.size() > 2 && i < cuts.size(); i++) {
            parts.add(paragraphs.part(statement, cuts.get(i - 1), cuts.get(i)));
        }
        return parts;
    }

    /** The lines at which known and computed blocks take turns, with the start and the end. */
    private List<Integer> cuts(ConstantEvaluator constants) {
        List<Integer> starts = starts();
        List<Integer> cuts = new ArrayList<>();
        boolean before = false;
        for (int i = 1; i < starts.size(); i++) {
            NimToken block = literal(starts.get(i - 1), starts.get(i));
            if (count(block, '{') != count(block, '}')) {
                return List.of();
            }
            Optional<String> known = constants.text(NimStatement.of(List.of(format, block)));
            if (i == 1 || known.isPresent() != before) {
                cuts.add(starts.get(i - 1));
            }
            before = known.isPresent();
        }
        cuts.add(lines.size());
        return cuts;
    }

    /** None if a link definition or an HTML element may reach from one block to another. */
    private List<Integer> starts() {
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

    private NimToken literal(int start, int end) {
        String value = String.join("\n", lines.subList(start, end)).stripTrailing() + "\n";
        String written = QUOTES + "\n" + value + QUOTES;
        return new NimToken(
                NimToken.Kind.STRING, written, value, literal.gap(), literal.line(), literal.indent(), literal.depth());
    }

    /** Its line is the one on which the part starts. */
    private NimStatement part(NimStatement statement, int start, int end) {
        int line = literal.line() + start + (literal.written().startsWith(QUOTES + literal.value()) ? 0 : 1);
        return NimStatement.of(statement.tokens().stream()
                .map(token -> (token.equals(literal) ? literal(start, end) : token).on(line))
                .toList());
    }
}
