package dev.galley.markdown.math;

import dev.galley.markdown.ast.InlineFormula;

/**
 * A formula that was found in a text.
 *
 * @param source the formula with its delimiters, but without the quote marks and indentation of its lines
 * @param block whether the formula is a block of its own, if its place allows one
 */
record Formula(String source, String tex, boolean display, boolean block) {
    /** Where a formula is written. */
    record Occurrence(int start, int end, Formula formula) {}

    /** The element that stands for the formula in raw HTML. */
    String html() {
        return new InlineFormula(tex, display).html();
    }
}
