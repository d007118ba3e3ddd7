package dev.galley.book.settings;

import java.util.Map;

/** How the browser typesets the book's formulas. */
public record Typesetting(Map<String, String> macros) {
    public static final Typesetting DEFAULT = new Typesetting(Map.of());
}
