package dev.galley.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jsoup.parser.Parser;

/**
 * Splits a chapter's HTML into sections at its headings, and extracts their text. It makes one pass and builds no tree,
 * and it accepts any input, however malformed.
 */
final class SectionSplitter {
    /** Elements whose tags do not end a word. */
    private static final Set<String> INLINE_ELEMENTS = Set.of(
            "a", "abbr", "b", "cite", "code", "del", "em", "i", "ins", "kbd", "mark", "s", "samp", "small", "span",
            "strong", "sub", "u", "var", "wbr");

    /** Elements that hold no prose, or repeat the page's headings. */
    private static final Set<String> SKIPPED_ELEMENTS =
            Set.of("script", "style", "svg", "template", "textarea", "button", "nav", "noscript");

    private static final int MAX_ENTITY_LENGTH = 34;

    private final String html;
    private final int splitLevel;
    private final List<Section> sections = new ArrayList<>();

    /**
     * The text since the last heading. Text is never longer than its HTML, so a fixed array is enough, and an array is
     * faster than a {@code StringBuilder}.
     */
    private final char[] text;

    private int textLength;
    private int position;
    private String id = "";
    private String title = "";
    private boolean inHeading;

    /** Before the first heading, the id and title are empty. */
    record Section(String id, String title, String text) {}

    private SectionSplitter(String html, int splitLevel) {
        this.html = html;
        this.splitLevel = splitLevel;
        this.text = new char[html.length()];
    }

    /**
     * Returns at least one section. A heading starts a section if it has an id and is no deeper than {@code
     * splitLevel}.
     */
    static List<Section> split(String html, int splitLevel) {
        SectionSplitter splitter = new SectionSplitter(html, splitLevel);
        while (splitter.position < html.length()) {
            splitter.readNext();
        }
        splitter.endSection();
        return splitter.sections.isEmpty() ? List.of(new Section("", "", "")) : splitter.sections;
    }

    private void readNext() {
        char c = html.charAt(position);
        if (c == '<') {
            readMarkup();
        } else if (c == '&') {
            readEntity();
        } else {
            readText();
        }
    }

    private void readText() {
        for (int end = html.length(); position < end; position++) {
            char c = html.charAt(position);
            if (c == '<' || c == '&') {
                return;
            } else if (c > ' ') {
                text[textLength++] = c;
            } else {
                appendSpace();
            }
        }
    }

    private void appendSpace() {
        if (textLength > 0 && text[textLength - 1] != ' ') {
            text[textLength++] = ' ';
        }
    }

    private void readEntity() {
        int end = position + 1;
        while (end < html.length()
                && end - position < MAX_ENTITY_LENGTH
                && (html.charAt(end) == '#' || Character.isLetterOrDigit(html.charAt(end)))) {
            end++;
        }
        end = html.startsWith(";", end) ? end + 1 : position + 1;
        String decoded = decode(html.substring(position, end));
        decoded.getChars(0, decoded.length(), text, textLength);
        textLength += decoded.length();
        position = end;
    }

    private static String decode(String raw) {
        return switch (raw) {
            case "&amp;" -> "&";
            case "&lt;" -> "<";
            case "&gt;" -> ">";
            case "&quot;" -> "\"";
            default -> raw.indexOf(';') < 0 ? raw : Parser.unescapeEntities(raw, false);
        };
    }

    private void readMarkup() {
        if (html.startsWith("<!--", position)) {
            int end = html.indexOf("-->", position + 2);
            position = end < 0 ? html.length() : end + "-->".length();
            return;
        }
        HtmlTag tag = HtmlTag.parseAt(html, position);
        if (tag == null) {
            text[textLength++] = html.charAt(position++);
            return;
        }
        int start = position;
        position = tag.end();
        if (INLINE_ELEMENTS.contains(tag.name())) {
            // A footnote's arrow back to the text would show in excerpts.
            if (tag.name().equals("a") && html.substring(start, position).contains(" data-footnote-backref")) {
                skipToEndTag("a");
            }
            return;
        }
        appendSpace();
        if (tag.headingLevel() > 0) {
            readHeadingTag(tag);
        } else if (!tag.isEndTag() && SKIPPED_ELEMENTS.contains(tag.name()) && !html.startsWith("/>", position - 2)) {
            skipToEndTag(tag.name());
        }
    }

    private void readHeadingTag(HtmlTag tag) {
        if (tag.isEndTag() && inHeading) {
            title = takeText();
            inHeading = false;
        } else if (!tag.isEndTag() && tag.headingLevel() <= splitLevel) {
            String raw = tag.id(html);
            String headingId = raw.indexOf('&') < 0 ? raw : Parser.unescapeEntities(raw, true);
            if (!headingId.isEmpty()) {
                endSection();
                id = headingId;
                title = "";
                inHeading = true;
            }
        }
    }

    private void skipToEndTag(String name) {
        int close = html.indexOf("</", position);
        while (close >= 0 && !html.regionMatches(true, close + 2, name, 0, name.length())) {
            close = html.indexOf("</", close + 2);
        }
        position = close < 0 ? html.length() : close;
    }

    private void endSection() {
        String body = takeText();
        if (!id.isEmpty() || !body.isEmpty()) {
            sections.add(new Section(id, title, body));
        }
    }

    private String takeText() {
        String taken = new String(text, 0, textLength).strip();
        textLength = 0;
        return taken;
    }
}
