package dev.galley.markdown.extension;

import dev.galley.markdown.ast.ContainerBlockParser;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser.ParserExtension;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * A named block that holds other blocks: {@code ::: name Title key=value}, closed by {@code :::}. The short forms of
 * admonitions, figures and tables of contents are parsed into containers too. A block kind may subclass this node to
 * carry data of its own.
 */
public class Container extends CustomBlock {
    private static final Pattern OPENING = Pattern.compile("(:{3,}+)[ \\t]*+([A-Za-z][A-Za-z0-9_-]*+)(?=\\s|$)");
    private static final Pattern OPTION =
            Pattern.compile("(?<!\\S)([A-Za-z][\\w-]*+)=(?:\"([^\"]*+)\"?|'([^']*+)'?|(\\S*+))");

    private final String name;
    private String title;
    private Map<String, String> options;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private @Nullable Node titleNode;
    private String overriddenTitle = "";
    private int fenceLength;
    private boolean closed = true;

    public Container(String name, String title, Map<String, String> options) {
        this.name = name;
        this.title = title;
        this.options = options;
    }

    /** Whatever in {@code arguments} is not {@code key=value} is the title. */
    static Container parse(String name, String arguments) {
        Map<String, String> options = new LinkedHashMap<>();
        String title = OPTION.matcher(arguments)
                .replaceAll(value -> {
                    options.put(
                            value.group(1),
                            Stream.of(value.group(2), value.group(3), value.group(4))
                                    .filter(Objects::nonNull)
                                    .findFirst()
                                    .orElse(""));
                    return "";
                })
                .strip();
        if (title.length() > 1 && title.startsWith("\"") && title.indexOf('"', 1) == title.length() - 1) {
            title = title.substring(1, title.length() - 1);
        }
        Container container =
                new Container(name, options.getOrDefault("title", title), Collections.unmodifiableMap(options));
        container.overriddenTitle = options.containsKey("title") ? title : "";
        return container;
    }

    public String name() {
        return name;
    }

    /** The title as inline Markdown, or empty if the container has no title. */
    public String title() {
        return title;
    }

    /** The first child, if it stands for {@link #title} because a format has parsed the title itself. Otherwise null. */
    public @Nullable Node titleNode() {
        return titleNode;
    }

    public void setTitleNode(Node title) {
        prependChild(title);
        titleNode = title;
    }

    /** The HTML attributes that a format gives the container's element. The map may be changed. */
    public Map<String, String> attributes() {
        return attributes;
    }

    /** The text after the name that {@code title=} has displaced, or empty. */
    public String overriddenTitle() {
        return overriddenTitle;
    }

    public Map<String, String> options() {
        return options;
    }

    /** False if no closing line was found before the end of the enclosing block. */
    public boolean isClosed() {
        return closed;
    }

    /** Replaces the title and the value of each option with what {@code rewrite} makes of it. */
    public void rewriteArguments(UnaryOperator<String> rewrite) {
        Map<String, String> rewritten = new LinkedHashMap<>(options);
        rewritten.replaceAll((key, value) -> rewrite.apply(value));
        options = Collections.unmodifiableMap(rewritten);
        title = rewrite.apply(title);
        overriddenTitle = rewrite.apply(overriddenTitle);
    }

    /** Takes the place of {@code node} in its tree. */
    public void replace(Node node) {
        setSourceSpans(node.getSourceSpans());
        node.insertBefore(this);
        node.unlink();
    }

    public static ParserExtension extension() {
        return parser -> parser.customBlockParserFactory(Container::tryStart);
    }

    private static BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        CharSequence line = state.getLine().getContent();
        int start = state.getNextNonSpaceIndex();
        if (state.getIndent() >= 4 || start >= line.length() || line.charAt(start) != ':') {
            return BlockStart.none();
        }
        Matcher opening = OPENING.matcher(line).region(start, line.length());
        if (!opening.lookingAt()) {
            return BlockStart.none();
        }
        Container container = parse(
                opening.group(2), line.subSequence(opening.end(), line.length()).toString());
        container.fenceLength = opening.group(1).length();
        container.closed = false;
        return BlockStart.of(new BlockParser(container)).atIndex(line.length());
    }

    private static final class BlockParser extends ContainerBlockParser<Container> {

        BlockParser(Container container) {
            super(container);
        }

        @Override
        public BlockContinue tryContinue(ParserState state) {
            int colonCount = colonCount(state.getLine().getContent(), state.getNextNonSpaceIndex());
            Node innermost = state.getActiveBlockParser().getBlock();
            if (colonCount >= 3
                    && !(innermost instanceof FencedCodeBlock)
                    && block.equals(closedBy(colonCount, innermost))) {
                block.closed = true;
                return BlockContinue.finished();
            }
            return BlockContinue.atIndex(state.getIndex());
        }

        /** The number of colons if the rest of the line has nothing else, and otherwise 0. */
        private static int colonCount(CharSequence line, int start) {
            int end = start;
            while (end < line.length() && line.charAt(end) == ':') {
                end++;
            }
            return end > start
                            && line.subSequence(end, line.length()).toString().isBlank()
                    ? end - start
                    : 0;
        }

        /**
         * The container that a line of colons closes: the innermost container that was opened with the same number of
         * colons, or else the innermost container.
         */
        private static @Nullable Container closedBy(int colonCount, Node innermost) {
            Container nearest = null;
            for (Node node = innermost; node != null; node = node.getParent()) {
                if (node instanceof Container open) {
                    if (open.fenceLength == colonCount) {
                        return open;
                    }
                    nearest = nearest == null ? open : nearest;
                }
            }
            return nearest;
        }
    }
}
