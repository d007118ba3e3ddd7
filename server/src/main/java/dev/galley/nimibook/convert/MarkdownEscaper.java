package dev.galley.nimibook.convert;

import dev.galley.book.Urls;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** Writes values into Markdown so that they stay what they are. */
public final class MarkdownEscaper {
    private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<&~$]|(?<=<)!");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Cntrl}]++");
    private static final Pattern BACKTICKS = Pattern.compile("`++");
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_./+-]++");
    private static final Pattern QUOTABLE = Pattern.compile("[^\"`\\\\&\\p{Cntrl}]++");
    private static final int EXCERPT = 60;

    private MarkdownEscaper() {}

    /** Plain text on one line. */
    public static String text(String text) {
        return SPECIAL.matcher(SPACE.matcher(text).replaceAll(" ").strip()).replaceAll("\\\\$0");
    }

    /** nimibook writes titles into its pages unescaped, so their authors write entities. */
    public static String fromHtml(String title) {
        return text(Parser.unescapeEntities(title, true));
    }

    /** A path as the destination of a link. */
    public static String path(String path) {
        return destination(Urls.encode(path));
    }

    /** A URL as the destination of a link. */
    static String destination(String url) {
        return SPACE.matcher(url)
                .replaceAll("%20")
                .replace("(", "%28")
                .replace(")", "%29")
                .replace("<", "%3C")
                .replace("\\", "/");
    }

    /** A code block whose fence is longer than any inside it. */
    static String fence(String info, String code) {
        int longest = BACKTICKS
                .matcher(code)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
        String fence = "`".repeat(Math.max(3, longest + 1));
        return fence + info + "\n" + code + (code.isEmpty() || code.endsWith("\n") ? "" : "\n") + fence;
    }

    static boolean fitsAttribute(String value) {
        return QUOTABLE.matcher(value).matches();
    }

    /** An attribute for a fence, with a space before it. The value must {@linkplain #fitsAttribute fit}. */
    static String attribute(String name, String value) {
        return " " + name + "=" + (PLAIN.matcher(value).matches() ? value : "\"" + value + "\"");
    }

    /** The start of some code, for a message. */
    public static String excerpt(String code) {
        String line = code.lines().findFirst().orElse("");
        return line.length() > EXCERPT ? line.substring(0, EXCERPT) + "…" : line;
    }
}
