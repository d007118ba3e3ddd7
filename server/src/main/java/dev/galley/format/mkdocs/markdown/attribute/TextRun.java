package dev.galley.format.mkdocs.markdown.attribute;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/**
 * Neighbouring nodes that Python-Markdown holds as one text: words, escaped characters, entities and raw tags.
 *
 * @param syntax the text with a letter in place of each character that cannot be syntax, such as an escaped brace
 */
record TextRun(List<Node> nodes, String text, String syntax) {
    static boolean isPart(@Nullable Node node) {
        return node instanceof Text || node instanceof HtmlInline || node instanceof HardLineBreak;
    }

    static TextRun startingAt(Node first, Set<Text> verbatim) {
        List<Node> nodes = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        StringBuilder syntax = new StringBuilder();
        for (Node node = first; isPart(node); node = node.getNext()) {
            String literal = literal(node);
            nodes.add(node);
            text.append(literal);
            syntax.append(
                    node instanceof HtmlInline || (node instanceof Text words && verbatim.contains(words))
                            ? "x".repeat(literal.length())
                            : literal);
        }
        return new TextRun(nodes, text.toString(), syntax.toString());
    }

    /** Takes the characters from {@code start} up to {@code end} out of the tree. The range starts or ends the run. */
    void remove(int start, int end) {
        int offset = 0;
        for (Node node : nodes) {
            String literal = literal(node);
            int from = Math.max(start - offset, 0);
            int to = Math.min(end - offset, literal.length());
            if (to - from == literal.length()) {
                node.unlink();
            } else if (from < to && node instanceof Text words) {
                words.setLiteral(literal.substring(0, from) + literal.substring(to));
            }
            offset += literal.length();
        }
    }

    private static String literal(Node node) {
        return node instanceof Text words
                ? words.getLiteral()
                : node instanceof HtmlInline tag ? tag.getLiteral() : "\n";
    }
}
