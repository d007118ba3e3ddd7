package dev.galley.markdown.ast;

/**
 * The optional Markdown syntax that a chapter may use.
 *
 * @param directives {@code {{#include}}} and the other directives
 * @param dollarMath {@code $…$} and {@code $$…$$}
 * @param mathJax mdBook's {@code \\(…\\)} and {@code \\[…\\]}, and {@code $$…$$}
 * @param tocMarker a line that stands for the page's table of contents, besides the standard markers; may be empty
 */
public record SyntaxOptions(
        boolean directives,
        boolean smartPunctuation,
        boolean definitionLists,
        boolean admonitions,
        boolean dollarMath,
        boolean mathJax,
        String tocMarker) {
    /** CommonMark with only the extensions that cannot be turned off. */
    public static final SyntaxOptions PLAIN = new SyntaxOptions(false, false, false, false, false, false, "");

    public SyntaxOptions withDollarMath(boolean on) {
        return new SyntaxOptions(directives, smartPunctuation, definitionLists, admonitions, on, mathJax, tocMarker);
    }
}
