package dev.galley.markdown.plugin;

import dev.galley.markdown.ast.ContainerBlockParser;
import dev.galley.markdown.ast.FenceAttributes;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.ProblemNode;
import dev.galley.markdown.extension.Container;
import dev.galley.markdown.extension.DocumentRewriter;
import dev.galley.markdown.include.LineMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for mdbook-tabs. The lines from <code>{{#tabs}}</code> to <code>{{#endtabs}}</code> become the container
 * {@code tabs}, and those from <code>{{#tab name="A"}}</code> to <code>{{#endtab}}</code> the container {@code tab}.
 */
public record TabsExtension() implements Parser.ParserExtension, DocumentRewriter {
    private static final String GROUP = "tabs";
    private static final String TAB = "tab";
    private static final Pattern MARKER_START = Pattern.compile("\\{\\{#((?:end)?tabs?)(?=[\\s}])");
    private static final Pattern MARKER = Pattern.compile(MARKER_START + "((?:[^}]++|}(?!}))*+)}}\\s*+");
    private static final Pattern MARKDOWN_PUNCTUATION = Pattern.compile("[*_`~\\\\&<$!\\]]");

    /** @param name such as {@code tab} or {@code endtabs} */
    private record Marker(String name, String arguments) {
        /** The marker that is the rest of the current line, or null. */
        static @Nullable Marker on(ParserState state) {
            CharSequence line = state.getLine().getContent();
            int start = state.getNextNonSpaceIndex();
            if (start >= line.length() || line.charAt(start) != '{') {
                return null;
            }
            Matcher marker = MARKER.matcher(line).region(start, line.length());
            return marker.matches() ? new Marker(marker.group(1), marker.group(2)) : null;
        }
    }

    /** A group of tabs or one tab, while the page is parsed. */
    private static final class Section extends Container {
        private boolean hasEndMarker;

        Section(Marker opening) {
            super(opening.name(), "", FenceAttributes.parse(opening.arguments()).values());
        }
    }

    @Override
    public void extend(Parser.Builder parser) {
        parser.customBlockParserFactory(TabsExtension::tryStart);
    }

    private static BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        Marker marker = Marker.on(state);
        if (marker == null) {
            return BlockStart.none();
        }
        Node block = matched.getMatchedBlockParser().getBlock();
        Node parent = block instanceof Paragraph ? block.getParent() : block;
        boolean opens = marker.name().equals(GROUP)
                ? state.getIndent() < 4 || parent instanceof Section
                : marker.name().equals(TAB)
                        && parent instanceof Section group
                        && group.name().equals(GROUP);
        return opens
                ? BlockStart.of(new BlockParser(new Section(marker)))
                        .atIndex(state.getLine().getContent().length())
                : BlockStart.none();
    }

    @Override
    public void rewrite(Node document, LineMap lines) {
        for (Section section : Nodes.blocks(document, Section.class)) {
            if (!section.hasEndMarker) {
                warn(
                        document,
                        section,
                        "{{#" + section.name() + "}} is never closed",
                        "end it with a line of {{#end" + section.name() + "}}");
            }
            if (section.name().equals(TAB) && !section.options().containsKey("name")) {
                warn(document, section, "this tab has no name", "write {{#tab name=\"Text\"}}");
            }
            Container container = toContainer(section);
            container.replace(section);
            Nodes.moveChildren(section, container);
        }
        for (Text text : Nodes.all(document, Text.class)) {
            Matcher marker = MARKER_START.matcher(text.getLiteral());
            if (marker.lookingAt() && !lines.hadEscape(text)) {
                warn(
                        document,
                        text,
                        marker.group() + "}} opens or closes nothing here, and is shown as text",
                        "each marker needs a line of its own, and each tab belongs between {{#tabs}} and {{#endtabs}}");
            }
        }
    }

    /** A tab's name is plain text that MathJax searches, but a container's title is Markdown. */
    private static Container toContainer(Section section) {
        if (section.name().equals(TAB)) {
            String name = section.options().getOrDefault("name", "Tab");
            return new Container(TAB, MARKDOWN_PUNCTUATION.matcher(name).replaceAll("\\\\$0"), Map.of());
        }
        String global = section.options().get("global");
        return new Container(GROUP, "", global == null ? Map.of() : Map.of("group", global));
    }

    private static void warn(Node document, Node subject, String message, String hint) {
        ProblemNode.add(document, subject, at -> at.warning(message).withHint(hint));
    }

    private static final class BlockParser extends ContainerBlockParser<Section> {

        BlockParser(Section section) {
            super(section);
        }

        @Override
        public BlockContinue tryContinue(ParserState state) {
            Marker marker = Marker.on(state);
            Node innermost = state.getActiveBlockParser().getBlock();
            boolean isLiteral = innermost instanceof FencedCodeBlock || innermost instanceof HtmlBlock;
            if (marker != null && !isLiteral && !hasOpenGroupAround(innermost)) {
                if (marker.name().equals("end" + block.name())) {
                    block.hasEndMarker = true;
                    return BlockContinue.finished();
                }
                if (marker.name().equals(TAB) && block.name().equals(TAB)) {
                    return BlockContinue.none();
                }
            }
            return BlockContinue.atIndex(state.getIndex());
        }

        /** Whether a group inside this section is still open, in which case a marker belongs to that group. */
        private boolean hasOpenGroupAround(Node innermost) {
            for (Node node = innermost; node != null && !node.equals(block); node = node.getParent()) {
                if (node instanceof Section inner && inner.name().equals(GROUP)) {
                    return true;
                }
            }
            return false;
        }
    }
}
