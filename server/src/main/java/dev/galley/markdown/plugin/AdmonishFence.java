package dev.galley.markdown.plugin;

import dev.galley.markdown.ast.ContainerBlockParser;
import dev.galley.markdown.extension.Container;
import dev.galley.markdown.plugin.AdmonishSettings.Directive;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.InlineParser;
import org.commonmark.parser.Parser;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;

/**
 * A code fence whose language is {@code admonish}. It opens and closes as a fence does, but its lines are parsed as
 * blocks of the page, so they keep their line numbers and share the page's footnotes and link definitions. Its first
 * child holds the title.
 */
final class AdmonishFence extends CustomBlock {
    private static final Pattern OPENING = Pattern.compile("(`{3,}+(?!.*`)|~{3,}+)[ \\t]*+admonish(?: (.*+)|\\s*+)");
    private static final String WRITTEN = "written";
    private static final AdmonishOptions UNREADABLE =
            new AdmonishOptions("bug", "Error rendering admonishment", null, "", false);

    private final String fence;
    private final boolean readable;
    private final AdmonishOptions options;
    private final Directive directive;

    /**
     * Holds the parsed title, and the text of the title and the options. The fence's line has a placeholder for each
     * formula while it is parsed, and the formulas are put back into the arguments of a container.
     */
    private final Container head;

    private boolean closed;

    private AdmonishFence(String fence, String written, AdmonishSettings settings) {
        this.fence = fence;
        Optional<AdmonishOptions> parsed = AdmonishOptions.parse(unescape(written));
        this.readable = parsed.isPresent();
        this.options = parsed.orElse(UNREADABLE);
        Directive known = settings.directives().get(options.directive());
        this.directive = known != null ? known : new Directive("note", "Note", settings.collapsible(), "");
        String title = Optional.ofNullable(options.title())
                .or(() -> Optional.ofNullable(settings.defaultTitle()))
                .or(() -> Optional.ofNullable(directive.title()))
                .orElseGet(() -> titleOf(options.directive()));
        this.head = new Container("admonish", title, Map.of(WRITTEN, written));
    }

    /** The plugin is given the info string with its backslash escapes and entities resolved. */
    private static String unescape(String info) {
        return (info.contains("\\") || info.contains("&"))
                        && Parser.builder().build().parse("~~~ " + info).getFirstChild() instanceof FencedCodeBlock code
                ? code.getInfo()
                : info;
    }

    private static String titleOf(String directive) {
        return switch (directive) {
            case "tldr" -> "TL;DR";
            case "faq" -> "FAQ";
            default -> directive.substring(0, 1).toUpperCase(Locale.ROOT) + directive.substring(1);
        };
    }

    /** The backticks or tildes of the opening line. */
    String fence() {
        return fence;
    }

    /** The options as the author wrote them. */
    String written() {
        return head.options().getOrDefault(WRITTEN, "");
    }

    boolean isReadable() {
        return readable;
    }

    AdmonishOptions options() {
        return options;
    }

    Directive directive() {
        return directive;
    }

    /** The title as Markdown, or empty for a callout without a title bar. */
    String title() {
        return head.title();
    }

    boolean isCollapsible() {
        return Objects.requireNonNullElse(options.collapsible(), directive.collapsible());
    }

    boolean isClosed() {
        return closed;
    }

    static BlockStart tryStart(ParserState state, AdmonishSettings settings) {
        CharSequence line = state.getLine().getContent();
        int start = state.getNextNonSpaceIndex();
        if (state.getIndent() >= 4 || start >= line.length() || "`~".indexOf(line.charAt(start)) < 0) {
            return BlockStart.none();
        }
        Matcher opening = OPENING.matcher(line).region(start, line.length());
        if (!opening.matches()) {
            return BlockStart.none();
        }
        String written = Objects.requireNonNullElse(opening.group(2), "").strip();
        return BlockStart.of(new BlockParser(new AdmonishFence(opening.group(1), written, settings), state.getIndent()))
                .atIndex(line.length());
    }

    private static final class BlockParser extends ContainerBlockParser<AdmonishFence> {
        private final int indent;

        BlockParser(AdmonishFence block, int indent) {
            super(block);
            this.indent = indent;
        }

        @Override
        public BlockContinue tryContinue(ParserState state) {
            if (isClosingLine(state) && !isInCodeWithSameFence(state)) {
                block.closed = true;
                return BlockContinue.finished();
            }
            return BlockContinue.atColumn(state.getColumn() + Math.min(indent, state.getIndent()));
        }

        private boolean isClosingLine(ParserState state) {
            CharSequence line = state.getLine().getContent();
            int start = state.getNextNonSpaceIndex();
            int end = start;
            while (end < line.length() && line.charAt(end) == block.fence.charAt(0)) {
                end++;
            }
            return state.getIndent() < 4
                    && end - start >= block.fence.length()
                    && line.subSequence(end, line.length()).toString().isBlank();
        }

        /** mdBook runs the plugin before it expands includes, so an included file may have code in the same fence. */
        private boolean isInCodeWithSameFence(ParserState state) {
            return state.getActiveBlockParser().getBlock() instanceof FencedCodeBlock code
                    && block.fence.substring(0, 1).equals(code.getFenceCharacter())
                    && Objects.requireNonNullElse(code.getOpeningFenceLength(), 0) >= block.fence.length();
        }

        @Override
        public void parseInlines(InlineParser inlines) {
            Paragraph title = new Paragraph();
            inlines.parse(SourceLines.of(SourceLine.of(block.title().strip().replace('\n', ' '), null)), title);
            block.head.appendChild(title);
            block.prependChild(block.head);
        }
    }
}
