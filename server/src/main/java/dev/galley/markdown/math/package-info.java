/**
 * Finds formulas before Markdown is parsed, so that nothing in a formula is taken for markup. {@link
 * dev.galley.markdown.math.FormulaParser} describes the steps.
 */
@NullMarked
package dev.galley.markdown.math;

import org.jspecify.annotations.NullMarked;
