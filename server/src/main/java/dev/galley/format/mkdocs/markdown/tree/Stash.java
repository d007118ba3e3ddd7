package dev.galley.format.mkdocs.markdown.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.Node;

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
}
