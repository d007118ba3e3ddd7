package dev.galley.nimibook;

import dev.galley.markdown.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;

/** Cuts a formatted text between its Markdown blocks, so that only those with a computed field are left to Nim. */
final class Paragraphs {
    private static final String QUOTES = "\"\"\"";

    private final Token format;
    private final Token literal;
    private final List<String> lines;

    private Paragraphs(Token format, Token literal) {
        this.format = format;
        this.literal = literal;
        this.lines = List.of(literal.value().split("\n", -1));
    }

    /** Copies of {@code statement}, each with a part of its {@code text}; none if it is better left whole. */
    static List<Statement> of(Statement statement, Statement text, Constants constants) {
        List<Token> tokens = text.tokens();
        boolean formatted = tokens.size() == 2
                && (text.has(0, "&")
                        || text.has(0, "fmt")
                        || Constants.FORMATTING_MARKS.contains(tokens.get(0).value()))
                && tokens.get(1).written().startsWith(QUOTES);
        if (!formatted || constants.text(text).isPresent()) {
            return List.of();
        }
        Paragraphs paragraphs = new Paragraphs(tokens.get(0), tokens.get(1));
        List<Integer> cuts = paragraphs.cuts(constants);
        List<Statement> parts = new ArrayList<>();
        for (int i = 1; cuts.size() > 2 && i < cuts.size(); i++) {
            parts.add(paragraphs.part(statement, cuts.get(i - 1), cuts.get(i)));
        }
        return parts;
    }

    /** The lines at which known and computed blocks take turns, with the start and the end. */
    private List<Integer> cuts(Constants constants) {
        List<Integer> starts = starts();
        List<Integer> cuts = new ArrayList<>();
        boolean before = false;
        for (int i = 1; i < starts.size(); i++) {
            Token block = literal(starts.get(i - 1), starts.get(i));
            if (count(block, '{') != count(block, '}')) {
                return List.of();
            }
            Optional<String> known = constants.text(Statement.of(List.of(format, block)));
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
        Node document = Prose.parse(literal.value());
        if (!Trees.all(document, LinkReferenceDefinition.class).isEmpty()) {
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

    private static long count(Token text, char brace) {
        return text.value().chars().filter(c -> c == brace).count();
    }

    private Token literal(int start, int end) {
        String value = String.join("\n", lines.subList(start, end)).stripTrailing() + "\n";
        String written = QUOTES + "\n" + value + QUOTES;
        return new Token(
                Token.Kind.STRING, written, value, literal.gap(), literal.line(), literal.indent(), literal.depth());
    }

    /** Its line is the one on which the part starts. */
    private Statement part(Statement statement, int start, int end) {
        int line = literal.line() + start + (literal.written().startsWith(QUOTES + literal.value()) ? 0 : 1);
        return Statement.of(statement.tokens().stream()
                .map(token -> (token.equals(literal) ? literal(start, end) : token).on(line))
                .toList());
    }
}
