package dev.galley.format.mdbook;

import dev.galley.markdown.Title;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the titles of chapters and parts in {@code SUMMARY.md}. */
final class SummaryTitles {
    /** An escape, a code span, or a tag of an element that may decorate a title. */
    private static final Pattern MARKUP = Pattern.compile("\\\\.|``[^`]*+`?[^`]*+``|`[^`]*+`|<(?<slash>/?+)"
            + "(?<name>a|abbr|b|big|br|code|del|div|em|font|i|img|ins|kbd|mark|s|small|span|strong|sub|sup|tt|u|wbr)"
            + "(?<attributes>[\\s/][^<>]*+)?>");

    private static final Pattern HEADING_ATTRIBUTES =
            Pattern.compile("\\{\\s*+(?:(?:[#.][^\\s{}]++|[A-Za-z][\\w-]*+=[^\\s{}]*+)\\s*+)++}");

    private SummaryTitles() {}

    /**
     * As in mdBook, HTML tags are left out. A lone tag without attributes stays text, because it is more likely the
     * subject of the chapter, as in {@code Vec<T>} or {@code The <div> element}.
     */
    static Title parse(String markdown) {
        if (markdown.indexOf('<') < 0) {
            return Title.parse(markdown);
        }
        Set<String> closed = MARKUP.matcher(markdown)
                .results()
                .filter(tag -> "/".equals(tag.group(1)))
                .map(tag -> tag.group(2))
                .collect(Collectors.toSet());
        Matcher markup = MARKUP.matcher(markdown);
        return Title.parse(markup.replaceAll(found -> {
            String name = markup.group("name");
            if ("br".equals(name)) {
                return " ";
            }
            boolean isTag = name != null && (closed.contains(name) || markup.group("attributes") != null);
            return isTag ? "" : Matcher.quoteReplacement(found.group());
        }));
    }

    /** The title of a part, from the text of its heading, without the closing marks and {@code {#id .class}}. */
    static Title parseHeading(String heading) {
        String text = withoutClosingMarks(heading).strip();
        int brace = text.lastIndexOf('{');
        boolean hasAttributes = brace >= 0
                && !text.startsWith("\\", brace - 1)
                && HEADING_ATTRIBUTES.matcher(text.substring(brace)).matches();
        return parse(
                hasAttributes ? withoutClosingMarks(text.substring(0, brace).strip()) : text);
    }

    private static String withoutClosingMarks(String heading) {
        int end = heading.length();
        while (end > 0 && heading.charAt(end - 1) == '#') {
            end--;
        }
        return end > 0 && Character.isWhitespace(heading.charAt(end - 1)) ? heading.substring(0, end) : heading;
    }
}
