package dev.galley.page.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jsoup.parser.Parser;

/**
 * Finds the start tags of some HTML, and the end tags of its forms. It builds no tree, because the print page has the
 * HTML of a whole book scanned.
 */
final class TagScanner {
    private static final Set<String> RAW_TEXT_TAGS = Set.of("script", "style", "textarea", "iframe", "xmp");

    private final String html;
    private int position;

    /**
     * @param name in lower case, and with a leading slash for an end tag
     * @param end the position after the tag
     * @param rawTextEnd where the content of an element such as {@code style} ends. For other tags it equals {@code end}.
     */
    record Tag(String name, List<Attribute> attributes, int start, int end, int rawTextEnd) {
        /** The attribute's value, or empty if the tag has no such attribute. */
        String value(String attributeName) {
            for (Attribute attribute : attributes) {
                if (attribute.name().equals(attributeName)) {
                    return attribute.value();
                }
            }
            return "";
        }
    }

    /**
     * An attribute that has a value.
     *
     * @param name in lower case
     * @param value without quotes, and with its character references decoded
     * @param start where the value starts, with its quotes
     */
    record Attribute(String name, String value, int start, int end) {}

    private TagScanner(String html) {
        this.html = html;
    }

    static void scan(String html, Consumer<Tag> visitor) {
        TagScanner scanner = new TagScanner(html);
        for (int open = html.indexOf('<'); open >= 0; open = html.indexOf('<', scanner.position)) {
            scanner.position = open + 1;
            if (html.startsWith("<!--", open)) {
                scanner.skipTo("-->");
            } else if (scanner.isAtTagName()) {
                visitor.accept(scanner.readTag());
            }
        }
    }

    private boolean isAtTagName() {
        char next = peek();
        return html.regionMatches(true, position, "/form", 0, 5) || (next < 0x80 && Character.isLetter(next));
    }

    private Tag readTag() {
        int start = position - 1;
        String name = readName('/');
        List<Attribute> attributes = new ArrayList<>();
        while (skipSpaces() != '>') {
            if (peek() == '/') {
                position++;
                continue;
            }
            String attributeName = readName('=');
            if (skipSpaces() == '=') {
                position++;
                attributes.add(readValue(attributeName));
            }
        }
        boolean selfClosing = html.charAt(position - 1) == '/';
        position = Math.min(position + 1, html.length());
        int end = position;
        if (!selfClosing && RAW_TEXT_TAGS.contains(name)) {
            while (skipTo("</") && !html.regionMatches(true, position + 2, name, 0, name.length())) {
                position++;
            }
        }
        return new Tag(name, attributes, start, end, position);
    }

    private String readName(char terminator) {
        int start = position++;
        while (peek() > ' ' && peek() != '>' && peek() != '/' && peek() != terminator) {
            position++;
        }
        return html.substring(start, position).toLowerCase(Locale.ROOT);
    }

    private Attribute readValue(String name) {
        char quote = skipSpaces();
        int start = position;
        String value;
        if (quote == '"' || quote == '\'') {
            position++;
            boolean closed = skipTo(quote == '"' ? "\"" : "'");
            value = html.substring(start + 1, closed ? position++ : position);
        } else {
            while (peek() > ' ' && peek() != '>') {
                position++;
            }
            value = html.substring(start, position);
        }
        return new Attribute(
                name, value.indexOf('&') < 0 ? value : Parser.unescapeEntities(value, true), start, position);
    }

    /** Moves to the next {@code text}, or else to the end of the HTML, and returns whether the text was found. */
    private boolean skipTo(String text) {
        int found = html.indexOf(text, position);
        position = found < 0 ? html.length() : found;
        return found >= 0;
    }

    private char skipSpaces() {
        while (peek() <= ' ') {
            position++;
        }
        return peek();
    }

    /** The end of the HTML reads as the end of a tag. */
    private char peek() {
        return position < html.length() ? html.charAt(position) : '>';
    }
}
