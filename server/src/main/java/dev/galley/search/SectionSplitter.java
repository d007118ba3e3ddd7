package dev.galley.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jsoup.parser.Parser;

/** Cuts a chapter's HTML at its headings and keeps the text, in one pass that builds no tree. Any text is accepted. */
final class SectionSplitter {
    /** Elements inside which a word goes on. */
    private static final Set<String> INLINE = Set.of(
            "a", "abbr", "b", "cite", "code", "del", "em", "i", "ins", "kbd", "mark", "s", "samp", "small", "span",
            "strong", "sub", "u", "var", "wbr");

    /** Elements that hold no prose, or repeat the page's headings. */
    private static final Set<String> SKIPPED =
            Set.of("script", "style", "svg", "template", "textarea", "button", "nav", "noscript");

    private static final int LONGEST_ENTITY = 34;

    private final String html;
    private final int splitLevel;
    private final List<Section> sections = new ArrayList<>();

    /** The text since the last heading. It is never longer than its HTML, and an array is quicker than a builder. */
    private final char[] text;

    private int length;
    private int at;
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

    /** At least one. A heading starts a section if it has an id and is no deeper than {@code splitLevel}. */
    static List<Section> of(String html, int splitLevel) {
        SectionSplitter scan = new SectionSplitter(html, splitLevel);
        while (scan.at < html.length()) {
            scan.step();
        }
        scan.finish();
        return scan.sections.isEmpty() ? List.of(new Section("", "", "")) : scan.sections;
    }

    private void step() {
        char c = html.charAt(at);
        if (c == '<') {
            markup();
        } else if (c == '&') {
            entity();
        } else {
            plain();
        }
    }

    private void plain() {
        for (int end = html.length(); at < end; at++) {
            char c = html.charAt(at);
            if (c == '<' || c == '&') {
                return;
            } else if (c > ' ') {
                text[length++] = c;
            } else {
                space();
            }
        }
    }

    private void space() {
        if (length > 0 && text[length - 1] != ' ') {
            text[length++] = ' ';
        }
    }

    private void entity() {
        int end = at + 1;
        while (end < html.length()
                && end - at < LONGEST_ENTITY
                && (html.charAt(end) == '#' || Character.isLetterOrDigit(html.charAt(end)))) {
            end++;
        }
        end = html.startsWith(";", end) ? end + 1 : at + 1;
        String decoded = decode(html.substring(at, end));
        decoded.getChars(0, decoded.length(), text, length);
        length += decoded.length();
        at = end;
    }

    private static String decode(String written) {
        return switch (written) {
            case "&amp;" -> "&";
            case "&lt;" -> "<";
            case "&gt;" -> ">";
            case "&quot;" -> "\"";
            default -> written.indexOf(';') < 0 ? written : Parser.unescapeEntities(written, false);
        };
    }

    private void markup() {
        if (html.startsWith("<!--", at)) {
            int end = html.indexOf("-->", at + 2);
            at = end < 0 ? html.length() : end + "-->".length();
            return;
        }
        HtmlTag tag = HtmlTag.at(html, at);
        if (tag == null) {
            text[length++] = html.charAt(at++);
            return;
        }
        int start = at;
        at = tag.end();
        if (INLINE.contains(tag.name())) {
            // A footnote's arrow back to the text would show in excerpts.
            if (tag.name().equals("a") && html.substring(start, at).contains(" data-footnote-backref")) {
                skip("a");
            }
            return;
        }
        space();
        if (tag.headingLevel() > 0) {
            heading(tag);
        } else if (!tag.closes() && SKIPPED.contains(tag.name()) && !html.startsWith("/>", at - 2)) {
            skip(tag.name());
        }
    }

    private void heading(HtmlTag tag) {
        if (tag.closes() && inHeading) {
            title = take();
            inHeading = false;
        } else if (!tag.closes() && tag.headingLevel() <= splitLevel) {
            String written = tag.id(html);
            String next = written.indexOf('&') < 0 ? written : Parser.unescapeEntities(written, true);
            if (!next.isEmpty()) {
                finish();
                id = next;
                title = "";
                inHeading = true;
            }
        }
    }

    private void skip(String name) {
        int close = html.indexOf("</", at);
        while (close >= 0 && !html.regionMatches(true, close + 2, name, 0, name.length())) {
            close = html.indexOf("</", close + 2);
        }
        at = close < 0 ? html.length() : close;
    }

    private void finish() {
        String body = take();
        if (!id.isEmpty() || !body.isEmpty()) {
            sections.add(new Section(id, title, body));
        }
    }

    private String take() {
        String taken = new String(text, 0, length).strip();
        length = 0;
        return taken;
    }
}
