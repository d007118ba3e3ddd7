package dev.galley.format.mkdocs.markdown.container;

import static java.util.Objects.requireNonNullElse;

import dev.galley.format.mkdocs.markdown.block.BlockRule;
import dev.galley.format.mkdocs.markdown.block.ChunkParser;
import dev.galley.format.mkdocs.markdown.block.ListRule;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.markdown.extension.Container;
import dev.galley.markdown.extension.HtmlElementNode;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code !!! note}, {@code ??? note} and {@code === "Tab"} on any line of a chunk, with the indented lines after
 * it. An indented chunk continues the container before it.
 */
public final class IndentedContainerRule implements BlockRule {
    private static final String CLASSES = "(?<classes>[\\w-]++(?: ++[\\w-]++)*+)";
    private static final String TITLE = "(?: ++\"(?<title>.*)\")";
    private static final Pattern ADMONITION = opening("!!! ?" + CLASSES + TITLE + "?");
    private static final Pattern DETAILS = opening("\\?{3}(?<open>\\+)?+(?! *+\\z) ?" + CLASSES + "?" + TITLE + "?");
    private static final Pattern TAB = opening("===(?<marks>\\+!?|!\\+?|)" + TITLE);

    private final Map<Pattern, Opener> openers = new LinkedHashMap<>();

    @FunctionalInterface
    private interface Opener {
        Container open(Node parent, Line line, Matcher match);
    }

    public IndentedContainerRule(Extensions extensions) {
        if (extensions.has("admonition")) {
            openers.put(
                    ADMONITION,
                    (parent, line, match) -> Containers.admonition(parent, classes(match), title(line, match)));
        }
        if (extensions.has("pymdownx.details")) {
            openers.put(
                    DETAILS,
                    (parent, line, match) -> Containers.details(
                            parent, classes(match), title(line, match), match.group("open") != null));
        }
        if (extensions.has("pymdownx.tabbed")) {
            openers.put(
                    TAB,
                    (parent, line, match) -> Containers.tab(
                            parent,
                            title(line, match),
                            match.group("marks").contains("!"),
                            match.group("marks").contains("+")));
        }
    }

    private static Pattern opening(String regex) {
        return Pattern.compile(regex + " *+\\z", Pattern.UNICODE_CHARACTER_CLASS | Pattern.DOTALL);
    }

    private static String classes(Matcher match) {
        return requireNonNullElse(match.group("classes"), "")
                .toLowerCase(Locale.ROOT)
                .replaceAll(" +", " ");
    }

    /** Without a title in quotes, the first class is the title. */
    private static Line title(Line line, Matcher match) {
        String title = match.group("title");
        return line.withText(
                title != null ? title : Containers.capitalized(classes(match).split(" ", 2)[0]));
    }

    @Override
    public boolean read(Node parent, Deque<List<Line>> chunks, ChunkParser parser) {
        return open(parent, chunks, parser) || resume(parent, chunks, parser);
    }

    private boolean open(Node parent, Deque<List<Line>> chunks, ChunkParser parser) {
        for (Map.Entry<Pattern, Opener> opener : openers.entrySet()) {
            List<Line> lines = parser.takeFrom(opener.getKey(), parent, chunks);
            if (!lines.isEmpty()) {
                Matcher match = opener.getKey().matcher(lines.get(0).text());
                match.lookingAt(); // The parser has found this match, but has not kept its groups.
                Container container = opener.getValue().open(parent, lines.get(0), match);
                chunks.addFirst(fill(container, ChunkParser.from(lines, 1), ChunkParser.INDENT, parser));
                return true;
            }
        }
        return false;
    }

    /** Adds an indented chunk to the container before it, or to the list item there that its indentation selects. */
    private boolean resume(Node parent, Deque<List<Line>> chunks, ChunkParser parser) {
        if (openers.isEmpty()
                || !(parent.getLastChild() instanceof Container container)
                || !chunks.getFirst().get(0).isIndented(ChunkParser.INDENT)) {
            return false;
        }
        Node target = Containers.isTabSet(container) ? container.getLastChild() : container;
        List<Line> chunk = chunks.removeFirst();
        int width = ChunkParser.INDENT;
        while (chunk.get(0).isIndented(width + ChunkParser.INDENT) && isList(target.getLastChild())) {
            target = target.getLastChild().getLastChild();
            width += ChunkParser.INDENT;
        }
        if (!(target instanceof Container)) {
            ListRule.loosen(target.getFirstChild());
        }
        chunks.addFirst(fill(target, chunk, width, parser));
        return true;
    }

    private static boolean isList(@Nullable Node node) {
        return node != null
                && node.getLastChild() != null
                && (node instanceof ListBlock || HtmlElementNode.is(node, "dl"));
    }

    /** Adds the indented lines at the start of {@code lines} to {@code target}, and returns the other lines. */
    private static List<Line> fill(Node target, List<Line> lines, int width, ChunkParser parser) {
        List<Line> content = ChunkParser.leadingIndented(lines, width);
        parser.parse(target, content);
        return ChunkParser.from(lines, content.size());
    }
}
