package dev.galley.markdown.ast;

/**
 * Which of the optional forms a chapter may use.
 *
 * @param directives {@code {{#include}}} and its kin
 * @param dollarMath {@code $…$} and {@code $$…$$}
 * @param mathJax mdBook's {@code \\(…\\)} and {@code \\[…\\]}, and {@code $$…$$}
 * @param tocMarker a line that stands for the page's table of contents, besides the usual ones; may be empty
 */
public record SyntaxOptions(
        boolean directives,
        boolean smartPunctuation,
        boolean definitionLists,
        boolean admonitions,
        boolean dollarMath,
        boolean mathJax,
        String tocMarker) {
    /** CommonMark with the extensions that have no switch. */
    public static final SyntaxOptions PLAIN = new SyntaxOptions(false, false, false, false, false, false, "");

    public SyntaxOptions withDollarMath(boolean on) {
        return new SyntaxOptions(directives, smartPunctuation, definitionLists, admonitions, on, mathJax, tocMarker);
    }
}
