package dev.galley.markdown.ast;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;

/**
 * Finds the Markdown that stands inside raw HTML elements. The tree does not show this, because an opening tag and its
 * closing tag are two unrelated nodes.
 */
public final class HtmlElementContent {
    /** The elements whose content a browser reads as text, up to the closing tag. */
    public static final Set<String> RAW_TEXT_ELEMENTS = Set.of("script", "style", "textarea", "xmp");

    private static final Pattern COMMENT_OR_TAG = Pattern.compile(
            "<!--(?:[^-]++|-(?!->))*+|<(/?)([A-Za-z][A-Za-z0-9-]*+)(?:[^<>\"']++|\"[^\"]*+\"|'[^']*+')*+");

    private final Set<String> names;

    /** For each name, the nodes that hold its opening tags that are not closed yet. */
    private final Map<String, Deque<Node>> unclosed = new HashMap<>();

    /** For each node, the number of closed elements that start in it, less the number that end in it. */
    private final Map<Node, Integer> depthChanges = new HashMap<>();

    private HtmlElementContent(Set<String> names) {
        this.names = names;
    }

    /**
     * The nodes inside the elements that have one of the lower-case {@code names}. An element may span blocks. An
     * element that is never closed ends with the block or table cell in which it starts.
     */
    public static Set<Node> of(Node document, Set<String> names) {
        HtmlElementContent content = new HtmlElementContent(names);
        for (Node node = document.getFirstChild(); node != null; node = Nodes.next(node, document)) {
            if (node instanceof HtmlInline tag) {
                content.readTags(node, tag.getLiteral());
            } else if (node instanceof HtmlBlock block) {
                content.readTags(node, block.getLiteral());
            }
        }
        return content.unclosed.isEmpty() ? Set.of() : content.nodesInside(document);
    }

    private void readTags(Node node, String html) {
        Matcher tag = COMMENT_OR_TAG.matcher(html);
        int at = 0;
        while (tag.find(at)) {
            String name = tag.group(2) == null ? "" : tag.group(2).toLowerCase(Locale.ROOT);
            boolean opening = "".equals(tag.group(1));
            if (names.contains(name)) {
                pair(node, name, opening);
            }
            at = opening && RAW_TEXT_ELEMENTS.contains(name) ? closingTag(html, name, tag.end()) : tag.end();
        }
    }

    /** The index of the first closing tag for {@code name} after {@code from}, or else the end of {@code html}. */
    public static int closingTag(String html, String name, int from) {
        int at = html.indexOf("</", from);
        while (at >= 0 && !html.regionMatches(true, at + 2, name, 0, name.length())) {
            at = html.indexOf("</", at + 2);
        }
        return at < 0 ? html.length() : at;
    }

    private void pair(Node node, String name, boolean opening) {
        Deque<Node> open = unclosed.computeIfAbsent(name, unused -> new ArrayDeque<>());
        if (opening) {
            open.push(node);
        } else if (!open.isEmpty()) {
            depthChanges.merge(open.pop(), 1, Integer::sum);
            depthChanges.merge(node, -1, Integer::sum);
        }
    }

    private Set<Node> nodesInside(Node document) {
        Set<Node> neverClosed = new HashSet<>();
        unclosed.values().forEach(neverClosed::addAll);
        Set<Node> inside = new HashSet<>();
        int depth = 0;
        boolean openToEndOfBlock = false;
        for (Node node = document.getFirstChild(); node != null; node = Nodes.next(node, document)) {
            if (Nodes.isBlockOrCell(node)) {
                openToEndOfBlock = false;
            }
            if (node instanceof HtmlInline || node instanceof HtmlBlock) {
                depth += depthChanges.getOrDefault(node, 0);
                openToEndOfBlock |= neverClosed.contains(node);
            } else if (depth > 0 || openToEndOfBlock) {
                inside.add(node);
            }
        }
        return inside;
    }
}
