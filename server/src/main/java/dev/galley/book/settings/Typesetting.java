package dev.galley.book.settings;

import java.util.Map;

/**
 * How KaTeX typesets the book's formulas in the browser.
 *
 * @param macros the body of each macro that every formula may use, by its name with the backslash
 * @param options the options that the book sets, by the names that KaTeX gives them
 * @param isolatesFormulas whether a formula ignores the definitions in earlier formulas if it can do without them
 * @param includesSource whether a {@code data} element around each formula holds its TeX
 */
public record Typesetting(
        Map<String, String> macros, Map<String, Object> options, boolean isolatesFormulas, boolean includesSource) {
    public static final Typesetting DEFAULT = new Typesetting(Map.of(), Map.of(), false, false);
}
