/** Reads code and formulas: fences with their options, inline code with a language, and TeX. */
@NullMarked
package dev.galley.format.mkdocs.markdown.fence;

import org.jspecify.annotations.NullMarked;
