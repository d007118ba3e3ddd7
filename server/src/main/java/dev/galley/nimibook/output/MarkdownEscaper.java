package dev.galley.nimibook.output;

import dev.galley.book.Urls;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** Escapes text, URLs and code so that Markdown reads them literally. */
public final class MarkdownEscaper {
    private static final Pattern MARKDOWN_SYNTAX = Pattern.compile("[\\\\`*_\\[\\]<&~$]|(?<=<)!");
    private static final Pattern WHITESPACE = Pattern.compile("[\\s\\p{Cntrl}]++");
    private static final Pattern BACKTICKS = Pattern.compile("`++");
    private static final Pattern UNQUOTED_VALUE = Pattern.compile("[\\p{L}\\p{N}_./+-]++");
    private static final Pattern QUOTABLE_VALUE = Pattern.compile("[^\"`\\\\&\\p{Cntrl}]++");

    private MarkdownEscaper() {}

    /** Escapes plain text, and joins its lines into one. */
    public static String text(String text) {
        return MARKDOWN_SYNTAX
                .matcher(WHITESPACE.matcher(text).replaceAll(" ").strip())
                .replaceAll("\\\\$0");
    }

    /**
     * Escapes a title after decoding its HTML entities. Authors write entities because nimibook puts titles into its
     * pages unescaped.
     */
    public static String fromHtml(String title) {
        return text(Parser.unescapeEntities(title, true));
    }

    /** A path as the destination of a link. */
    public static String linkToPath(String path) {
        return linkToUrl(Urls.encode(path));
    }

    /** A URL as the destination of a link. */
    public static String linkToUrl(String url) {
        return WHITESPACE
                .matcher(url)
                .replaceAll("%20")
                .replace("(", "%28")
                .replace(")", "%29")
                .replace("<", "%3C")
                .replace("\\", "/");
    }

    /** A code block whose fence is longer than any run of backticks in {@code code}. */
    public static String fence(String info, String code) {
        int longest = BACKTICKS
                .matcher(code)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
        String fence = "`".repeat(Math.max(3, longest + 1));
        return fence + info + "\n" + code + (code.isEmpty() || code.endsWith("\n") ? "" : "\n") + fence;
    }

    public static boolean fitsAttribute(String value) {
        return QUOTABLE_VALUE.matcher(value).matches();
    }

    /** An attribute for a fence, with a space before it. The value must {@linkplain #fitsAttribute fit}. */
    public static String attribute(String name, String value) {
        return " " + name + "=" + (UNQUOTED_VALUE.matcher(value).matches() ? value : "\"" + value + "\"");
    }
}
