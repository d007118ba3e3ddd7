package dev.galley.markdown.math;

import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/**
 * Turns the source of a formula into the TeX that the typesetter is meant to see. mdBook with MathJax, and nimib, pass
 * the source through Markdown first, so their authors double backslashes and escape underscores. A single backslash
 * stays where it cannot be meant for Markdown.
 */
public final class TexEscapes {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(\\p{Punct})");
    private static final Pattern ENTITY = Pattern.compile("(?<!\\\\)&#?\\w++;");
    private static final Pattern IGNORED_MARKUP = Pattern.compile("(?i)<br\\s*+/?>|<!--[^<>]*+>");

    /** Markdown gives these marks no meaning, and TeX needs their backslash. */
    private static final String TEX_ONLY_ESCAPES = ",;:%";

    /** Signs that the author escapes braces for Markdown, so that <code>\{</code> opens a group. */
    private static final Pattern ESCAPED_GROUP =
            Pattern.compile("(?:\\\\\\\\|(?:[_^]|\\\\(?:begin|[dtc]?frac|binom|sqrt"
                    + "|text[a-z]{0,6}|math[a-z]{2,6}|operatorname|boldsymbol|(?:wide)?(?:hat|tilde)|bar|vec|d?dot"
                    + "|(?:over|under)[a-z]{3,10}|mbox|tag|label))\\\\)\\{");

    private TexEscapes() {}

    /** Applies mdBook's rules to a formula in Markdown text, without its delimiters. */
    static String fromMarkdown(String source) {
        return unescape(source, TEX_ONLY_ESCAPES, next -> next <= ' ');
    }

    /**
     * As {@link #fromMarkdown}, for nimib. Its authors often write plain TeX, so every escape that TeX has a use for
     * stays, apart from the underscore's.
     */
    public static String fromNimib(String source) {
        boolean doublesCommands = source.contains("\\\\begin");
        return unescape(
                source,
                TEX_ONLY_ESCAPES + "!|#&$",
                next -> next <= ' ' || (!doublesCommands && "{},;:!|%#".indexOf(next) < 0));
    }

    /** @param followsRowBreak whether two backslashes before a character may end a row */
    private static String unescape(String source, String keptEscapes, IntPredicate followsRowBreak) {
        boolean escapesGroups = ESCAPED_GROUP.matcher(source).find();
        boolean hasPlainRowBreaks = source.contains("\\begin") && !source.contains("\\\\\\");
        String tex = fromHtml(source);
        return ESCAPE.matcher(tex).replaceAll(escape -> {
            char mark = escape.group(1).charAt(0);
            boolean isTex = switch (mark) {
                case '{', '}' -> !escapesGroups;
                case '\\' ->
                    hasPlainRowBreaks && escape.end() < tex.length() && followsRowBreak.test(tex.charAt(escape.end()));
                default -> keptEscapes.indexOf(mark) >= 0;
            };
            return isTex ? "$0" : "$1";
        });
    }

    static String fromHtml(String source) {
        return decodeEntities(IGNORED_MARKUP.matcher(source).replaceAll(" "));
    }

    static String decodeEntities(String source) {
        return ENTITY.matcher(source)
                .replaceAll(entity -> Matcher.quoteReplacement(Parser.unescapeEntities(entity.group(), true)));
    }
}
