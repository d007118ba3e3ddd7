package dev.galley.format.mkdocs.markdown.html;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * A tag, comment or declaration in a page.
 *
 * @param name an element's name in lower case; empty for a comment or declaration
 */
record HtmlMarkup(Kind kind, String name, String text, int start) {
    /** The elements that Python-Markdown takes for blocks. */
    private static final Set<String> BLOCK_LEVEL = Set.of("""
            address article aside blockquote body canvas center colgroup dd details div dl dt fieldset figcaption figure
            footer form group h1 h2 h3 h4 h5 h6 header hgroup hr html iframe legend li main map math menu nav noscript
            object ol option output p pre progress script section style summary table tbody td textarea tfoot th thead
            tr ul video""".split("\\s"));

    private static final String VALUE = "\\s*+=++\\s*+(\"[^\"]*+\"|'[^']*+'|[^\\s>`]*+)";
    private static final Pattern ATTRIBUTE = Pattern.compile("(?<!\\s)\\s++([^\\s/=>]++)(?:" + VALUE + ")?");

    /** A tag that lacks its last bracket matches too, so that no text is scanned twice. */
    private static final Pattern TAG =
            Pattern.compile("<(?<slash>/?)(?<name>[A-Za-z][^\\s/<>`]*+)(?:(?==)" + VALUE + "|[^<>`])*+(?<bracket>>?)");

    enum Kind {
        START,
        END,
        /** A comment, a declaration, {@code <hr>}, or a tag that closes itself. */
        COMPLETE
    }

    int end() {
        return start + text.length();
    }

    boolean isBlockLevel() {
        return name.isEmpty() || BLOCK_LEVEL.contains(name);
    }

    boolean isHeading() {
        return name.length() == 2 && name.charAt(0) == 'h' && name.charAt(1) >= '1' && name.charAt(1) <= '6';
    }

    /** An attribute without a value has its name for a value. */
    Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (Matcher attribute = ATTRIBUTE.matcher(text); attribute.find(); ) {
            String key = attribute.group(1).toLowerCase(Locale.ROOT);
            String value = Objects.requireNonNullElse(attribute.group(2), key);
            boolean quoted = value.length() > 1 && "\"'".indexOf(value.charAt(0)) >= 0;
            attributes.put(key, Parser.unescapeEntities(quoted ? value.substring(1, value.length() - 1) : value, true));
        }
        return attributes;
    }

    String textWithout(String attributeName) {
        return ATTRIBUTE.matcher(text).replaceAll(found -> found.group(1).equalsIgnoreCase(attributeName) ? "" : "$0");
    }

    /** Finds the markup in one text, from its start to its end. */
    static final class Finder {
        private final String html;
        private final Matcher tag;

        /** The closing marks that the rest of the text does not have. */
        private final Set<String> missingMarks = new HashSet<>();

        Finder(String html) {
            this.html = html;
            this.tag = TAG.matcher(html);
        }

        @Nullable
        HtmlMarkup next(int from) {
            for (int at = html.indexOf('<', from), resume; at >= 0; at = html.indexOf('<', resume)) {
                resume = at + 1;
                if (tag.region(at, html.length()).lookingAt()) {
                    if (!tag.group("bracket").isEmpty()) {
                        return matchedTag();
                    }
                    resume = tag.end();
                } else {
                    String mark = closingMark(at);
                    int close = mark.isEmpty() || missingMarks.contains(mark) ? -1 : html.indexOf(mark, at + 2);
                    if (close >= 0) {
                        return new HtmlMarkup(Kind.COMPLETE, "", html.substring(at, close + mark.length()), at);
                    }
                    missingMarks.add(mark);
                }
            }
            return null;
        }

        private HtmlMarkup matchedTag() {
            String name = tag.group("name").toLowerCase(Locale.ROOT);
            String text = tag.group();
            Kind opening = name.equals("hr") || text.endsWith("/>") ? Kind.COMPLETE : Kind.START;
            return new HtmlMarkup(tag.group("slash").isEmpty() ? opening : Kind.END, name, text, tag.start());
        }

        /** What ends the comment or declaration that starts at {@code at}; empty if none starts there. */
        private String closingMark(int at) {
            if (html.startsWith("<!--", at)) {
                return "-->";
            } else if (!startsLine(at)) {
                return "";
            } else if (html.startsWith("<![CDATA[", at)) {
                return "]]>";
            }
            return html.startsWith("<?", at) ? "?>" : html.regionMatches(true, at, "<!doctype", 0, 9) ? ">" : "";
        }

        /** Whether no more than three spaces stand before {@code at} in its line. */
        boolean startsLine(int at) {
            int start = at;
            while (start > 0 && at - start < 3 && html.charAt(start - 1) == ' ') {
                start--;
            }
            return start == 0 || html.charAt(start - 1) == '\n';
        }
    }
}
