package dev.galley.format.mkdocs.markdown.html;

import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.format.mkdocs.markdown.tree.RawText;
import dev.galley.format.mkdocs.markdown.tree.Stash;
import dev.galley.markdown.ast.HtmlAttributes;
import dev.galley.markdown.extension.HtmlElementNode;
import dev.galley.markdown.text.LineIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.Block;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.jsoup.parser.Parser;

/**
 * Copies a page from its start to its end, a stretch at a time. A stretch of Markdown stays as it is, and any other
 * stretch becomes a block of the stash, whose placeholder takes a line of its own.
 */
final class HtmlBlockWriter {
    private static final Pattern COMMENT_OR_PLACEHOLDER =
            Pattern.compile("(?s)<!--.*?(?:-->|\\z)|" + Stash.PLACEHOLDER);

    private final Stash stash;
    private final List<Line> source;
    private final String text;
    private final LineIndex lineIndex;
    private final List<Line> written = new ArrayList<>();
    private int copied;

    HtmlBlockWriter(Stash stash, List<Line> source) {
        this.stash = stash;
        this.source = source;
        this.text = source.stream().map(Line::text).collect(Collectors.joining("\n"));
        this.lineIndex = new LineIndex(text);
    }

    String text() {
        return text;
    }

    List<Line> written() {
        return written;
    }

    Line lineAt(int offset) {
        return source.get(lineIndex.lineAt(offset));
    }

    /** Copies Markdown that holds blocks. */
    void blocks(int end) {
        written.addAll(takeLines(end));
    }

    /** Lets the next block continue the last line of Markdown, as a part of a list item does. */
    void joinLastLine() {
        if (written.get(written.size() - 1).text().isEmpty()) {
            written.remove(written.size() - 1);
        }
    }

    /** Ends the chunk of the last line of Markdown. */
    void endChunk() {
        written.add(lineAt(copied).withText(""));
    }

    /** Copies Markdown that holds only inline markup. */
    void spans(int end) {
        List<Line> lines = takeLines(end);
        if (lines.stream().anyMatch(line -> !line.text().isEmpty())) {
            Block bare = HtmlElementNode.bare();
            bare.appendChild(new RawText(lines));
            add(bare, lines.get(0));
        }
    }

    /** Copies HTML. A code fence in it is a block of its own, unless it is in a comment. */
    void html(int end) {
        Line first = lineAt(copied);
        Block pieces = HtmlElementNode.bare();
        for (Matcher found = COMMENT_OR_PLACEHOLDER.matcher(text).region(copied, end); found.find(); ) {
            if (found.group(1) != null) {
                pieces.appendChild(takeHtml(found.start()));
                pieces.appendChild(stash.at(text, found.start()));
                copied = found.end();
            }
        }
        HtmlBlock last = takeHtml(end);
        if (pieces.getFirstChild() != null) {
            pieces.appendChild(last);
            add(pieces, first);
        } else if (!last.getLiteral().isBlank()) {
            add(last, first);
        }
    }

    /** Writes {@code literal} in place of the text up to {@code end}. */
    HtmlBlock tag(String literal, int end) {
        HtmlBlock block = new HtmlBlock();
        block.setLiteral(literal);
        add(block, lineAt(copied));
        copied = end;
        return block;
    }

    /** Copies a heading from its start tag up to {@code contentEnd}, and goes on at {@code end}. */
    void heading(HtmlMarkup start, boolean holdsMarkdown, int contentEnd, int end) {
        Heading heading = new Heading();
        heading.setLevel(start.name().charAt(1) - '0');
        copied = start.end();
        if (holdsMarkdown) {
            heading.appendChild(new RawText(takeLines(contentEnd)));
        } else {
            addTagsAndText(heading, takeHtml(contentEnd).getLiteral());
        }
        Map<String, String> attributes = start.attributes();
        attributes.remove("markdown");
        attributes.forEach((name, value) -> HtmlAttributes.put(heading, name, value));
        add(heading, lineAt(start.start()));
        copied = end;
    }

    private static void addTagsAndText(Node parent, String html) {
        HtmlMarkup.Finder finder = new HtmlMarkup.Finder(html);
        int at = 0;
        for (HtmlMarkup markup; (markup = finder.next(at)) != null; at = markup.end()) {
            parent.appendChild(new Text(Parser.unescapeEntities(html.substring(at, markup.start()), false)));
            HtmlInline tag = new HtmlInline();
            tag.setLiteral(markup.text());
            parent.appendChild(tag);
        }
        parent.appendChild(new Text(Parser.unescapeEntities(html.substring(at), false)));
    }

    private HtmlBlock takeHtml(int end) {
        HtmlBlock block = lineAt(copied).place(new HtmlBlock());
        block.setLiteral(Stash.PLACEHOLDER.matcher(text.substring(copied, end)).replaceAll(""));
        copied = end;
        return block;
    }

    private List<Line> takeLines(int end) {
        List<Line> lines = new ArrayList<>();
        for (String line : text.substring(copied, end).split("\n", -1)) {
            lines.add(lineAt(copied).withText(line.isBlank() ? "" : line));
            copied += line.length() + 1;
        }
        copied = end;
        return lines;
    }

    private void add(Block block, Line line) {
        written.add(line.withText(stash.put(line.place(block))));
        endChunk();
    }
}
