package dev.galley.nimibook.chapter;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;

/** Writes HTML into a chapter so that none of it is read as Markdown, which resumes after a blank line. */
final class RawHtmlConverter {
    private static final Pattern SCRIPT_OR_STYLE_TAG = Pattern.compile("<(/?)(?:script|style)\\b");

    private RawHtmlConverter() {}

    static String convert(String html) {
        String stripped = html.strip();
        if (isAllHtml(stripped)) {
            return stripped;
        }
        String unbroken = withoutBlankLines(stripped);
        return isAllHtml(unbroken) ? unbroken : "<div>\n" + unbroken + "\n</div>";
    }

    /**
     * Whether the text parses as HTML blocks alone, and does not swallow what follows as an open {@code <pre>} would.
     */
    private static boolean isAllHtml(String markdown) {
        Node block = ConvertedProse.parse(markdown + "\n\nafter").getFirstChild();
        while (block instanceof HtmlBlock) {
            block = block.getNext();
        }
        return block instanceof Paragraph
                && block.getNext() == null
                && block.getSourceSpans().get(0).getInputIndex() > markdown.length();
    }

    /**
     * Replaces each blank line by a character reference, which keeps the line break in a {@code <pre>}. Scripts and
     * styles do not decode references, so their blank lines are dropped.
     */
    private static String withoutBlankLines(String html) {
        StringBuilder out = new StringBuilder();
        boolean inScriptOrStyle = false;
        for (String line : html.split("\n", -1)) {
            if (!line.isBlank()) {
                out.append(line).append('\n');
            } else if (!inScriptOrStyle) {
                out.append(line).append("&#10;");
            }
            for (Matcher tag = SCRIPT_OR_STYLE_TAG.matcher(line.toLowerCase(Locale.ROOT)); tag.find(); ) {
                inScriptOrStyle = tag.group(1).isEmpty();
            }
        }
        return out.toString().stripTrailing();
    }
}
