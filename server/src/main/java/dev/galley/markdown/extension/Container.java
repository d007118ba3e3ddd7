package dev.galley.markdown.extension;

import dev.galley.markdown.ast.Title;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * A named block that holds other blocks: {@code ::: name Title key=value}, closed by {@code :::}. Admonitions, figures
 * and tables of contents are shorter ways to write one.
 */
public final class Container extends CustomBlock {
    private static final Pattern OPENING = Pattern.compile("(:{3,}+)[ \\t]*+([A-Za-z][A-Za-z0-9_-]*+)(?=\\s|$)");
    private static final Pattern VALUE =
            Pattern.compile("(?<!\\S)([A-Za-z][\\w-]*+)=(?:\"([^\"]*+)\"?|'([^']*+)'?|(\\S*+))");

    private final String name;
    private final Title title;
    private final Map<String, String> values;
    private int fence;
    private boolean closed = true;

    public Container(String name, Title title, Map<String, String> values) {
        this.name = name;
        this.title = title;
        this.values = values;
    }

    /** Whatever in {@code arguments} is not {@code key=value} is the title. */
    static Container parse(String name, String arguments) {
        Map<String, String> values = new LinkedHashMap<>();
        String title = VALUE.matcher(arguments)
                .replaceAll(value -> {
                    values.put(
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
        return new Container(
                name, Title.parse(values.getOrDefault("title", title)), Collections.unmodifiableMap(values));
    }

    public String name() {
        return name;
    }

    /** Empty if there is none. */
    public Title title() {
        return title;
    }

    public Map<String, String> values() {
        return values;
    }

    /** False if it ran to the end of whatever holds it. */
    public boolean isClosed() {
        return closed;
    }

    /** Takes the place of {@code node} in its tree. */
    public void replace(Node node) {
        setSourceSpans(node.getSourceSpans());
        node.insertBefore(this);
        node.unlink();
    }

    public static void extend(Parser.Builder parser) {
        parser.customBlockParserFactory((state, matched) -> {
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
                    opening.group(2),
                    line.subSequence(opening.end(), line.length()).toString());
            container.fence = opening.group(1).length();
            container.closed = false;
            return BlockStart.of(new BlockParser(container)).atIndex(line.length());
        });
    }

    private static final class BlockParser extends AbstractBlockParser {
        private final Container container;

        BlockParser(Container container) {
            this.container = container;
        }

        @Override
        public Container getBlock() {
            return container;
        }

        @Override
        public boolean isContainer() {
            return true;
        }

        @Override
        public boolean canContain(org.commonmark.node.Block child) {
            return true;
        }

        @Override
        public BlockContinue tryContinue(ParserState state) {
            int colons = colons(state.getLine().getContent(), state.getNextNonSpaceIndex());
            Node innermost = state.getActiveBlockParser().getBlock();
            if (colons >= 3
                    && !(innermost instanceof FencedCodeBlock)
                    && container.equals(closedBy(colons, innermost))) {
                container.closed = true;
                return BlockContinue.finished();
            }
            return BlockContinue.atIndex(state.getIndex());
        }

        /** How many there are, if the rest of the line is colons alone. */
        private static int colons(CharSequence line, int start) {
            int end = start;
            while (end < line.length() && line.charAt(end) == ':') {
                end++;
            }
            return end > start
                            && line.subSequence(end, line.length()).toString().isBlank()
                    ? end - start
                    : 0;
        }

        /** The innermost open container with as many colons, else the innermost of all. */
        private static @Nullable Container closedBy(int colons, Node innermost) {
            Container nearest = null;
            for (Node node = innermost; node != null; node = node.getParent()) {
                if (node instanceof Container open) {
                    if (open.fence == colons) {
                        return open;
                    }
                    nearest = nearest == null ? open : nearest;
                }
            }
            return nearest;
        }
    }
}
