package dev.galley.markdown.math;

import java.util.regex.Pattern;

/**
 * Reads the one option of a book's MathJax configuration that decides which text is a formula. The browser reads the
 * other options, but Galley has found a page's formulas before any script runs.
 */
public final class MathJaxConfig {
    private static final String OPTION = "inlineMath";
    private static final Pattern DOLLAR_DELIMITER = Pattern.compile(OPTION + "[^}$]{1,200}+(?<=[\"'])\\$[\"']");

    /** A comment of JavaScript, HTML or Handlebars. */
    private static final Pattern COMMENT =
            Pattern.compile("(?s)(?<!\\S)(?://[^\\n]*+|/\\*.*?(?:\\*/|\\z))|(?:<|\\{\\{)!--.*?(?:--[>}]|\\z)");

    private MathJaxConfig() {}

    /** Whether a script, or HTML with a script, makes {@code $…$} a formula. */
    public static boolean enablesDollars(String source) {
        return source.contains(OPTION)
                && DOLLAR_DELIMITER
                        .matcher(COMMENT.matcher(source).replaceAll(""))
                        .find();
    }
}
