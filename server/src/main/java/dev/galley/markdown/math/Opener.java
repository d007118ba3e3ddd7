package dev.galley.markdown.math;

import dev.galley.markdown.ast.MathDelimiters;
import dev.galley.markdown.ast.SyntaxOptions;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The opening delimiter of a formula, which may turn out never to be closed.
 *
 * @param left the delimiter as it is written
 * @param right the closing delimiter that belongs to it
 */
record Opener(int start, String left, String right, boolean display, Rule rule) {
    /** A formula may hold this many others, as in {@code $\text{if $x$}$}. The limit keeps the search linear. */
    private static final int MAX_NESTED = 32;

    private static final Pattern MATHJAX = Pattern.compile("\\$\\$|(?<slashes>\\\\{1,3}+)(?:(?<bracket>[(\\[])"
            + "|begin(?<name>\\\\?\\{[A-Za-z]++(?:\\\\?\\*)?\\\\?})|(?:eq)?ref\\{(?=[^{}\\n]{1,200}+}))");

    private static final Pattern BEGIN_OR_END =
            Pattern.compile("\\\\++(?:(begin)|end)\\\\?\\{[A-Za-z]++(?:\\\\?\\*)?\\\\?}");

    /** Whose reading of the formula counts. */
    enum Rule {
        /** mdbook-katex pairs its delimiters whatever stands beside them. */
        KATEX_PLUGIN,
        /** Galley's own dollar signs, which leave prices alone. */
        DOLLARS,
        /** MathJax reads the text after Markdown has removed its escapes. */
        MATHJAX_IN_MARKDOWN,
        MATHJAX_IN_HTML
    }

    record Closer(int start, int end) {}

    /** The delimiter that opens a formula at {@code at}, or null. */
    static @Nullable Opener at(String text, int at, SyntaxOptions syntax, boolean inHtml) {
        if (syntax.dollarMath()) {
            MathDelimiters delimiters = syntax.delimiters();
            boolean display = text.startsWith(delimiters.display().left(), at);
            MathDelimiters.Pair pair = display ? delimiters.display() : delimiters.inline();
            if (text.startsWith(pair.left(), at)) {
                return new Opener(at, pair.left(), pair.right(), display, dollarRule(syntax, inHtml));
            }
        }
        if (syntax.mathJaxDollars() && text.startsWith("$", at) && !text.startsWith("$$", at)) {
            // MathJax takes the \$ that Markdown makes of \\$ for a dollar sign.
            Rule rule = inHtml ? Rule.MATHJAX_IN_HTML : Rule.MATHJAX_IN_MARKDOWN;
            return text.startsWith("\\", at - 1) ? null : new Opener(at, "$", "$", false, rule);
        }
        return syntax.mathJax() ? mathJaxAt(text, at, inHtml) : null;
    }

    /** KaTeX's script for whole pages finds formulas where MathJax does. */
    private static Rule dollarRule(SyntaxOptions syntax, boolean inHtml) {
        if (syntax.katexAfterMarkdown()) {
            return inHtml ? Rule.MATHJAX_IN_HTML : Rule.MATHJAX_IN_MARKDOWN;
        }
        return syntax.katexDelimiters() == null ? Rule.DOLLARS : Rule.KATEX_PLUGIN;
    }

    private static @Nullable Opener mathJaxAt(String text, int at, boolean inHtml) {
        Matcher match = MATHJAX.matcher(text).region(at, text.length());
        if (!match.lookingAt()) {
            return null;
        }
        String slashes = match.group("slashes");
        boolean escaped = slashes != null && slashes.length() > 1;
        Rule rule = inHtml && !escaped ? Rule.MATHJAX_IN_HTML : Rule.MATHJAX_IN_MARKDOWN;
        if (slashes == null) {
            return new Opener(at, "$$", "$$", true, rule);
        } else if (match.group("name") != null) {
            return new Opener(at, match.group(), slashes + "end" + match.group("name"), true, rule);
        } else if (match.group("bracket") == null) {
            return new Opener(at, match.group(), "}", false, rule);
        }
        boolean display = match.group("bracket").equals("[");
        String right = (escaped ? "\\\\" : "\\") + (display ? "]" : ")");
        return inHtml || escaped ? new Opener(at, match.group(), right, display, rule) : null;
    }

    int end() {
        return start + left.length();
    }

    boolean isMathJax() {
        return rule == Rule.MATHJAX_IN_MARKDOWN || rule == Rule.MATHJAX_IN_HTML;
    }

    /** Whether the delimiters are a part of the TeX, as those of an environment or a reference are. */
    boolean isTex() {
        return isMathJax() && right.endsWith("}");
    }

    boolean isSymmetric() {
        return left.equals(right);
    }

    /** The closing delimiter that TeX's rules give, however far away it is, or null if there is none. */
    @Nullable
    Closer findCloser(String text, BlockLayout layout) {
        if (isTex() && display) {
            return findEndOfEnvironment(text);
        }
        Closer insideBraces = null;
        int braces = 0;
        int nested = 0;
        int limit = text.length();
        for (int at = end(); at < limit && nested <= MAX_NESTED; ) {
            int length = closerLength(text, at);
            if (length > 0) {
                Closer closer = new Closer(at, at + length);
                if (braces <= 0 || display) {
                    return closer;
                }
                // The delimiter belongs to a nested formula, unless the braces around it are never closed.
                if (insideBraces == null) {
                    insideBraces = closer;
                    limit = layout.blockEnd(at);
                }
                nested++;
                at += length;
            } else if (text.startsWith(left, at)) {
                nested += braces > 0 ? 1 : MAX_NESTED + 1;
                at += left.length();
            } else {
                char c = text.charAt(at);
                braces += c == '{' ? 1 : c == '}' ? -1 : 0;
                at += c == '\\' ? escapeLength(text, at) : 1;
            }
        }
        return insideBraces;
    }

    /** Markdown makes the same of {@code \\]} and {@code \\\]}. */
    private int closerLength(String text, int at) {
        if (text.startsWith(right, at)) {
            return right.length();
        }
        boolean hasThirdBackslash = rule == Rule.MATHJAX_IN_MARKDOWN
                && right.startsWith("\\")
                && text.charAt(at) == '\\'
                && text.startsWith(right, at + 1);
        return hasThirdBackslash ? right.length() + 1 : 0;
    }

    /** The length of a backslash with the character that it escapes. */
    private int escapeLength(String text, int at) {
        if (rule != Rule.MATHJAX_IN_MARKDOWN || !text.startsWith("\\\\", at)) {
            return 2;
        }
        return text.startsWith("\\", at + 2) ? 4 : 3;
    }

    private @Nullable Closer findEndOfEnvironment(String text) {
        Matcher mark = BEGIN_OR_END.matcher(text);
        int depth = 0;
        int at = text.indexOf('\\', end());
        while (at >= 0 && depth <= MAX_NESTED) {
            if (text.charAt(at - 1) != '\\' && mark.region(at, text.length()).lookingAt()) {
                depth += mark.group(1) != null ? 1 : -1;
                if (depth < 0) {
                    return new Closer(at, mark.end());
                }
            }
            at = text.indexOf('\\', at + 1);
        }
        return null;
    }
}
