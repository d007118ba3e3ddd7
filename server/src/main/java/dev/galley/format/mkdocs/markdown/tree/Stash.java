package dev.galley.format.mkdocs.markdown.tree;

import dev.galley.markdown.ast.InlineFormula;
import dev.galley.markdown.ast.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.Text;

/**
 * The nodes that are finished before the text around them is read, such as code fences. A placeholder stands for each
 * in the text, so that later rules see neither its markup nor its line breaks. A page's own text cannot hold a
 * placeholder, because the two marks are removed from it first.
 */
public final class Stash {
    public static final char START = '\u0002';
    public static final char END = '\u0003';

    /** The first group is the number that {@link #get} takes. */
    public static final Pattern PLACEHOLDER = Pattern.compile(START + "(\\d++)" + END);

    private final List<Node> nodes = new ArrayList<>();

    /** Returns the placeholder for {@code node}. */
    public String put(Node node) {
        nodes.add(node);
        return START + String.valueOf(nodes.size() - 1) + END;
    }

    public Node get(int number) {
        return nodes.get(number);
    }

    /** The node of the placeholder that starts at {@code index} in {@code text}. */
    public Node at(String text, int index) {
        return get(Integer.parseInt(text, index + 1, text.indexOf(END, index), 10));
    }

    /** Replaces each placeholder in {@code text} with the text of its node, for a place that cannot hold nodes. */
    public String plainText(String text) {
        if (text.indexOf(START) < 0) {
            return text;
        }
        return PLACEHOLDER.matcher(text).replaceAll(match -> Matcher.quoteReplacement(textOf(at(text, match.start()))));
    }

    /** The text that a node holds, without its markup unless that is HTML. */
    public static String textOf(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        } else if (node instanceof Code code) {
            return code.getLiteral();
        } else if (node instanceof InlineFormula formula) {
            return formula.tex();
        } else if (node instanceof FencedCodeBlock fence) {
            return fence.getLiteral();
        } else if (node instanceof HtmlBlock html) {
            return html.getLiteral();
        }
        return node instanceof HtmlInline html ? html.getLiteral() : Nodes.text(node);
    }
}
