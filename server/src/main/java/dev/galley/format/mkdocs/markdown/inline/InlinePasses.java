package dev.galley.format.mkdocs.markdown.inline;

import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.format.mkdocs.markdown.tree.RawText;
import dev.galley.format.mkdocs.markdown.tree.Stash;
import dev.galley.markdown.ast.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;

/**
 * Replaces each {@link RawText} of a document with the nodes that the rules find in it. Only later rules read the text
 * within a match, so the number of rules bounds the recursion. Line breaks stay in the Text nodes, and neighbouring
 * Text nodes are not joined, so that an escaped character cannot become part of a later step's syntax.
 */
public final class InlinePasses {
    private static final int ASCII = 128;

    private final ParseState state;
    private final List<InlineRule> rules;

    /** The number of line breaks that a match covered, for the nodes whose match covered any. */
    private final Map<Node, Integer> coveredBreaks = new HashMap<>();

    public InlinePasses(ParseState state, List<InlineRule> rules) {
        this.state = state;
        this.rules = rules;
    }

    public void parseAll(Node root) {
        for (RawText raw : Nodes.all(root, RawText.class)) {
            parse(raw, raw.text(), raw.lines(), 0, false);
        }
    }

    /** Replaces a Text node of a finished document with what the rules find in it. */
    void parseAgain(Text node) {
        String text = node.getLiteral();
        boolean[] characters = charactersOf(text);
        int firstRule = 0;
        while (firstRule < rules.size()
                && (!mayMatch(firstRule, characters)
                        || rules.get(firstRule).findAll(text).isEmpty())) {
            firstRule++;
        }
        if (firstRule == rules.size()) {
            return;
        }
        List<Line> lines = new ArrayList<>();
        if (!node.getSourceSpans().isEmpty()) {
            int first = node.getSourceSpans().get(0).getLineIndex();
            text.lines().forEach(line -> lines.add(new Line(line, first + lines.size())));
        }
        // For Python-Markdown, a text goes on after a tag, an entity or an escape, but starts anew after an element.
        Node previous = node.getPrevious();
        boolean continues = previous instanceof Text || previous instanceof HtmlInline;
        parse(node, continues ? state.stash().put(previous) + text : text, lines, firstRule, false);
    }

    /** Replaces {@code raw} with the nodes of {@code written}, which starts on the first of {@code lines}. */
    private void parse(Node raw, String written, List<Line> lines, int firstRule, boolean inLink) {
        String text = written;
        boolean[] characters = charactersOf(text);
        for (int rule = firstRule; rule < rules.size(); rule++) {
            if (mayMatch(rule, characters) && !(inLink && rules.get(rule) instanceof InlineRule.OutsideLinks)) {
                text = apply(rule, text, lines, inLink);
            }
        }
        expand(raw, text, lines);
    }

    /** Which ASCII characters {@code text} holds. Most rules need one that most texts lack. */
    private static boolean[] charactersOf(String text) {
        boolean[] holds = new boolean[ASCII];
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c < ASCII) {
                holds[c] = true;
            }
        }
        return holds;
    }

    private boolean mayMatch(int rule, boolean[] characters) {
        String required = rules.get(rule).requiredCharacters();
        for (int at = 0; at < required.length(); at++) {
            if (!characters[required.charAt(at)]) {
                return false;
            }
        }
        return true;
    }

    /** Returns {@code text} with a placeholder for each match of one rule. */
    private String apply(int rule, String text, List<Line> lines, boolean inLink) {
        List<InlineRule.Match> matches = rules.get(rule).findAll(text);
        if (matches.isEmpty()) {
            return text;
        }
        StringBuilder rest = new StringBuilder(text.length());
        int at = 0;
        int breaks = 0;
        for (InlineRule.Match match : matches) {
            breaks += countBreaks(text, at, match.start());
            finish(match.node(), skip(lines, breaks), rule + 1, inLink || match.node() instanceof Link);
            int covered = countBreaks(text, match.start(), match.end());
            if (covered > 0) {
                coveredBreaks.put(match.node(), covered);
                breaks += covered;
            }
            rest.append(text, at, match.start()).append(state.stash().put(match.node()));
            at = match.end();
        }
        return rest.append(text, at, text.length()).toString();
    }

    /** Gives the nodes of a match their lines, and reads the text within them. */
    private void finish(Node match, List<Line> lines, int nextRule, boolean inLink) {
        List<Node> nodes = Nodes.all(match, Node.class);
        nodes.add(0, match);
        int breaks = 0;
        for (Node node : nodes) {
            if (node instanceof RawText raw) {
                parse(raw, raw.text(), skip(lines, breaks), nextRule, inLink);
                breaks += countBreaks(raw.text(), 0, raw.text().length());
            } else if (place(node, lines, breaks) instanceof Text text) {
                state.verbatim().add(text);
            }
        }
    }

    /** Replaces {@code raw} with the pieces of {@code text} and the nodes of its placeholders. */
    private void expand(Node raw, String text, List<Line> lines) {
        int breaks = 0;
        for (int at = 0, end; at < text.length(); at = end) {
            if (text.charAt(at) == Stash.START) {
                end = text.indexOf(Stash.END, at) + 1;
                Node node = state.stash().at(text, at);
                raw.insertBefore(raw.getParent() instanceof Block ? node : asInline(node));
            } else {
                int next = text.indexOf(Stash.START, at);
                end = next < 0 ? text.length() : next;
                raw.insertBefore(place(new Text(text.substring(at, end)), lines, breaks));
            }
            breaks += lines.size() > 1 ? countBreaks(text, at, end) : 0;
        }
        raw.unlink();
    }

    /** Only a block can hold a block, but emphasis or a table cell may span a block's placeholder. */
    private static Node asInline(Node node) {
        if (!(node instanceof Block)) {
            return node;
        }
        Node inline;
        if (node instanceof HtmlBlock block) {
            HtmlInline html = new HtmlInline();
            html.setLiteral(block.getLiteral());
            inline = html;
        } else {
            inline = new Code(Stash.textOf(node));
        }
        inline.setSourceSpans(node.getSourceSpans());
        return inline;
    }

    private int countBreaks(String text, int from, int to) {
        int breaks = 0;
        for (int at = from; at < to; at++) {
            char c = text.charAt(at);
            if (c == '\n') {
                breaks++;
            } else if (c == Stash.START && !coveredBreaks.isEmpty()) {
                breaks += coveredBreaks.getOrDefault(state.stash().at(text, at), 0);
            }
        }
        return breaks;
    }

    private static List<Line> skip(List<Line> lines, int count) {
        return count == 0 || lines.isEmpty() ? lines : lines.subList(Math.min(count, lines.size() - 1), lines.size());
    }

    private static Node place(Node node, List<Line> lines, int breaks) {
        return lines.isEmpty()
                ? node
                : lines.get(Math.min(breaks, lines.size() - 1)).place(node);
    }
}
