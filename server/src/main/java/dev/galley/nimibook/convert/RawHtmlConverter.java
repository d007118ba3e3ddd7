package dev.galley.nimibook.convert;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;

/** Writes HTML into a chapter so that none of it is read as Markdown, which resumes after a blank line. */
public final class RawHtmlConverter {
    private static final Pattern CODE_TAG = Pattern.compile("<(/?)(?:script|style)\\b");

    private RawHtmlConverter() {}

    public static String of(String html) {
        String written = html.strip();
        if (isAllHtml(written)) {
            return written;
        }
        String unbroken = withoutBlankLines(written);
        return isAllHtml(unbroken) ? unbroken : "<div>\n" + unbroken + "\n</div>";
    }

    /** Whether it is all HTML, and does not run on into what follows as an open {@code <pre>} would. */
    private static boolean isAllHtml(String markdown) {
        Node block = ConvertedProse.parse(markdown + "\n\nafter").getFirstChild();
        while (block instanceof HtmlBlock) {
            block = block.getNext();
        }
        return block instanceof Paragraph
                && block.getNext() == null
                && block.getSourceSpans().get(0).getInputIndex() > markdown.length();
    }

    /** A blank line's break becomes a character reference, for {@code <pre>}. Scripts and styles read none. */
    private static String withoutBlankLines(String html) {
        StringBuilder out = new StringBuilder();
        boolean inCode = false;
        for (String line : html.split("\n", -1)) {
            if (!line.isBlank()) {
                out.append(line).append('\n');
            } else if (!inCode) {
                out.append(line).append("&#10;");
            }
            for (Matcher tag = CODE_TAG.matcher(line.toLowerCase(Locale.ROOT)); tag.find(); ) {
                inCode = tag.group(1).isEmpty();
            }
        }
        return out.toString().stripTrailing();
    }
}
