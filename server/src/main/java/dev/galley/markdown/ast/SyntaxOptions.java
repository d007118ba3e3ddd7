package dev.galley.markdown.ast;

import org.jspecify.annotations.Nullable;

/**
 * The optional Markdown syntax that a chapter may use.
 *
 * @param directives {@code {{#include}}} and the other directives
 * @param dollarMath {@code $…$} and {@code $$…$$}
 * @param mathJax mdBook's {@code \\(…\\)} and {@code \\[…\\]}, and {@code $$…$$}
 * @param tocMarker a line that stands for the page's table of contents, besides the standard markers; may be empty
 * @param katexDelimiters the delimiters of {@code [preprocessor.katex]}, which take the place of the dollar signs and
 *     are paired as that plugin pairs them; null if the book has no such table
 * @param mathJaxDollars {@code $…$} as MathJax reads it, which a book's configuration of MathJax asks for
 * @param katexAfterMarkdown whether the formulas of {@link #dollarMath} are written for a tool that renders Markdown
 *     first, as nimib does, and so have Markdown's escapes in them
 */
public record SyntaxOptions(
        boolean directives,
        boolean smartPunctuation,
        boolean definitionLists,
        boolean admonitions,
        boolean dollarMath,
        boolean mathJax,
        String tocMarker,
        @Nullable MathDelimiters katexDelimiters,
        boolean mathJaxDollars,
        boolean katexAfterMarkdown) {
    /** CommonMark with only the extensions that cannot be turned off. */
    public static final SyntaxOptions PLAIN = new SyntaxOptions(false, false, false, false, false, false, "");

    /** The options of a book that chooses no delimiters of its own. */
    public SyntaxOptions(
            boolean directives,
            boolean smartPunctuation,
            boolean definitionLists,
            boolean admonitions,
            boolean dollarMath,
            boolean mathJax,
            String tocMarker) {
        this(
                directives,
                smartPunctuation,
                definitionLists,
                admonitions,
                dollarMath,
                mathJax,
                tocMarker,
                null,
                false,
                false);
    }

    /** The delimiters that {@link #dollarMath} turns on. */
    public MathDelimiters delimiters() {
        return katexDelimiters == null ? MathDelimiters.DOLLARS : katexDelimiters;
    }

    /** {@link #PLAIN} with the formulas of these options. */
    public SyntaxOptions onlyMath() {
        return PLAIN.withMath(dollarMath, mathJax, katexDelimiters, mathJaxDollars, katexAfterMarkdown);
    }

    public SyntaxOptions withDollarMath(boolean on) {
        return withMath(on, mathJax, katexDelimiters, mathJaxDollars, katexAfterMarkdown);
    }

    public SyntaxOptions withMathJaxDollars() {
        return withMath(dollarMath, mathJax, katexDelimiters, true, katexAfterMarkdown);
    }

    public SyntaxOptions withMathJax() {
        return withMath(dollarMath, true, katexDelimiters, mathJaxDollars, katexAfterMarkdown);
    }

    /** These options with formulas between dollar signs, which are read as {@link #katexAfterMarkdown} says. */
    public SyntaxOptions withKatexAfterMarkdown() {
        return withMath(true, mathJax, null, mathJaxDollars, true);
    }

    private SyntaxOptions withMath(
            boolean dollarMath,
            boolean mathJax,
            @Nullable MathDelimiters katexDelimiters,
            boolean mathJaxDollars,
            boolean katexAfterMarkdown) {
        return new SyntaxOptions(
                directives,
                smartPunctuation,
                definitionLists,
                admonitions,
                dollarMath,
                mathJax,
                tocMarker,
                katexDelimiters,
                mathJaxDollars,
                katexAfterMarkdown);
    }
}
