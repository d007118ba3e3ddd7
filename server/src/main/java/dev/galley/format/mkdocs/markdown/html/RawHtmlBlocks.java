package dev.galley.format.mkdocs.markdown.html;

import dev.galley.format.mkdocs.markdown.html.HtmlMarkup.Kind;
import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.markdown.ast.HtmlAttributes;
import dev.galley.markdown.ast.HtmlElementContent;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonmark.node.HtmlBlock;

/**
 * Sets aside the blocks of HTML in a page. Such a block starts with a block-level tag at the start of a line, and runs
 * to the matching end tag, across any empty lines.
 *
 * <p>With {@code md_in_html}, only the two tags of an element with the attribute {@code markdown} are set aside. The
 * Markdown between them stays in the page, so its blocks become siblings of the tags, at any depth of HTML.
 */
public final class RawHtmlBlocks {
    private static final Set<String> HOLD_SPANS = Set.of(
            "address", "dd", "dt", "h1", "h2", "h3", "h4", "h5", "h6", "legend", "li", "p", "summary", "td", "th");
    private static final Set<String> HOLD_CODE = Set.of("script", "style");
    private static final Set<String> NEVER_MARKDOWN =
            Set.of("canvas", "math", "option", "pre", "script", "style", "textarea");

    /** What an element holds, from the most Markdown to the least. */
    private enum Content {
        BLOCKS,
        SPANS,
        /** HTML within an element that holds Markdown. Its headings are headings of the page. */
        HTML,
        /** HTML outside any element that holds Markdown. */
        RAW
    }

    /** @param adjoins whether nothing but block-level tags stands between the parent's start tag and {@code tag} */
    private record OpenElement(HtmlMarkup tag, Content content, boolean adjoins) {}

    private final ParseState state;
    private final HtmlBlockWriter out;
    private final HtmlMarkup.Finder finder;
    private final Deque<OpenElement> open = new ArrayDeque<>();
    private final Map<String, Integer> openCounts = new HashMap<>();

    /** The end of the line on which the last block ended. Another block may start anywhere before it. */
    private int tailEnd;

    /** The place at which a tag would adjoin the start tag of its parent. */
    private int adjoiningAt = -1;

    private RawHtmlBlocks(ParseState state, List<Line> lines) {
        this.state = state;
        this.out = new HtmlBlockWriter(state.stash(), lines);
        this.finder = new HtmlMarkup.Finder(out.text());
    }

    /** Returns {@code lines} with a placeholder for each block of HTML. */
    public static List<Line> stash(ParseState state, List<Line> lines) {
        return lines.stream().anyMatch(line -> line.text().indexOf('<') >= 0)
                ? new RawHtmlBlocks(state, lines).read()
                : lines;
    }

    private List<Line> read() {
        String text = out.text();
        int at = 0;
        for (HtmlMarkup markup; (markup = finder.next(at)) != null; ) {
            at = markup.end();
            if (markup.kind() == Kind.END) {
                closeThrough(markup.name(), markup.start(), markup.end());
            } else if (markup.kind() == Kind.COMPLETE) {
                readComplete(markup);
            } else if (readStart(markup) && HOLD_CODE.contains(markup.name())) {
                at = HtmlElementContent.closingTag(text, markup.name(), at);
            }
        }
        if (!open.isEmpty()) {
            HtmlMarkup outermost = open.getLast().tag();
            if (content() == Content.RAW && text.indexOf("\n\n", outermost.end()) >= 0) {
                note(outermost, "is never closed, so the rest of the page is not read as Markdown", "add its end tag");
            }
            while (!open.isEmpty()) {
                close(text.length(), text.length());
            }
        }
        out.blocks(text.length());
        return out.written();
    }

    private Content content() {
        return open.isEmpty() ? Content.BLOCKS : open.getFirst().content();
    }

    private boolean startsBlock(HtmlMarkup markup) {
        return markup.isBlockLevel()
                && (finder.startsLine(markup.start()) || markup.start() < tailEnd || markup.start() == adjoiningAt)
                && (open.isEmpty() || !open.getFirst().tag().isHeading());
    }

    private void readComplete(HtmlMarkup markup) {
        if (content() == Content.BLOCKS && startsBlock(markup)) {
            copyUpTo(markup, true);
            out.html(markup.end());
            endBlock(markup.end());
        }
    }

    /** Returns whether the tag has opened an element. */
    private boolean readStart(HtmlMarkup tag) {
        if (content() == Content.RAW) {
            push(tag, Content.RAW);
            return true;
        } else if (!startsBlock(tag)) {
            return false;
        }
        boolean outermost = open.isEmpty();
        closeThrough("p", tag.start(), tag.start());
        Map<String, String> attributes = tag.attributes();
        Content content = contentOf(tag, attributes.getOrDefault("markdown", ""), outermost);
        if (content() != Content.HTML || tag.isHeading()) {
            copyUpTo(tag, content == Content.RAW);
        }
        if (content.compareTo(Content.SPANS) <= 0 && !tag.isHeading()) {
            HtmlBlock block = out.tag(tag.textWithout("markdown"), tag.end());
            // The id is taken, as the ids of Markdown's own elements are.
            HtmlAttributes.put(block, "id", attributes.getOrDefault("id", ""));
        }
        push(tag, content);
        adjoiningAt = tag.end();
        return true;
    }

    private Content contentOf(HtmlMarkup tag, String markdown, boolean outermost) {
        Content asked = switch (NEVER_MARKDOWN.contains(tag.name()) ? "" : markdown) {
            case "1", "markdown" -> HOLD_SPANS.contains(tag.name()) ? Content.SPANS : Content.BLOCKS;
            case "block" -> Content.BLOCKS;
            case "span" -> Content.SPANS;
            default -> Content.HTML;
        };
        if (asked != Content.HTML && !state.extensions().has("md_in_html")) {
            note(tag, "has the attribute markdown, which is ignored", "add md_in_html to markdown_extensions");
            return Content.RAW;
        }
        return outermost && asked == Content.HTML ? Content.RAW : Collections.max(List.of(asked, content()));
    }

    private void push(HtmlMarkup tag, Content content) {
        open.push(new OpenElement(tag, content, tag.start() == adjoiningAt));
        openCounts.merge(tag.name(), 1, Integer::sum);
    }

    /** Closes the innermost element of this name, if one is open, and the elements in it. */
    private void closeThrough(String name, int tagStart, int tagEnd) {
        if (openCounts.getOrDefault(name, 0) > 0) {
            while (!open.getFirst().tag().name().equals(name)) {
                close(tagStart, tagStart);
            }
            close(tagStart, tagEnd);
        }
    }

    /** Closes the innermost element, whose end tag, which may be missing, stands between the two offsets. */
    private void close(int tagStart, int tagEnd) {
        OpenElement element = open.pop();
        HtmlMarkup tag = element.tag();
        openCounts.merge(tag.name(), -1, Integer::sum);
        if (tag.isHeading() && element.content() != Content.RAW) {
            out.heading(tag, element.content() != Content.HTML, tagStart, tagEnd);
        } else if (element.content().compareTo(Content.SPANS) <= 0) {
            copy(element.content(), tagStart);
            out.endChunk();
            out.tag("</" + tag.name() + ">", tagEnd);
        } else if (element.content() != content()) {
            out.html(tagEnd);
        }
        adjoiningAt = element.adjoins() && content() != Content.RAW ? tagEnd : -1;
        endBlock(tagEnd);
    }

    private void endBlock(int end) {
        if (open.isEmpty() && tailEnd < end) {
            int lineEnd = out.text().indexOf('\n', end);
            tailEnd = lineEnd < 0 ? out.text().length() : lineEnd;
        }
    }

    /** Copies the text before a block. A block that is one node, and is indented, continues the chunk above it. */
    private void copyUpTo(HtmlMarkup markup, boolean isOneNode) {
        copy(content(), markup.start());
        if (isOneNode && out.text().startsWith(" ", markup.start() - 1)) {
            out.joinLastLine();
        } else {
            out.endChunk();
        }
    }

    private void copy(Content content, int end) {
        switch (content) {
            case BLOCKS -> out.blocks(end);
            case SPANS -> out.spans(end);
            case HTML, RAW -> out.html(end);
        }
    }

    private void note(HtmlMarkup tag, String fault, String hint) {
        state.report(
                out.lineAt(tag.start()),
                location -> location.note("<" + tag.name() + "> " + fault).withHint(hint));
    }
}
