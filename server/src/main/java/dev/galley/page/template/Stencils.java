package dev.galley.page.template;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unbescape.html.HtmlEscape;

/**
 * Runs a built-in template once for each shape of its variables, with a blank for every text, and then only fills the
 * blanks. A book's pages come in a few shapes, and Thymeleaf would otherwise take a tenth of an export.
 *
 * <p>It is right only for a template that asks no more of a text than its blank can tell: see {@link #blank}.
 */
final class Stencils {
    private static final String EDGE = "\uFDD0";

    /** Templates compare this field's text. */
    private static final String KIND = "kind";

    /** Templates look for this in a script's URL. */
    private static final String OWN = "_galley/";

    /** What {@code th:if} takes for no. */
    private static final Set<String> NO = Set.of("", "false", "off", "no");

    private final Function<Map<String, Object>, String> template;
    private final Map<Map<String, Object>, List<Piece>> byShape = new ConcurrentHashMap<>();

    /** Fixed HTML, and then the text with that index, unless it is negative. */
    private record Piece(String html, int text, boolean escaped) {}

    Stencils(Function<Map<String, Object>, String> template) {
        this.template = template;
    }

    String render(Map<String, Object> variables) {
        List<String> texts = new ArrayList<>();
        List<String> parts = new ArrayList<>();
        for (Piece piece : byShape.computeIfAbsent(shape(variables, texts), shape -> cut(template.apply(shape)))) {
            parts.add(piece.html());
            if (piece.text() >= 0) {
                String text = texts.get(piece.text());
                parts.add(piece.escaped() ? HtmlEscape.escapeHtml4Xml(text) : text);
            }
        }
        return String.join("", parts);
    }

    private static Map<String, Object> shape(Map<?, ?> fields, List<String> texts) {
        Map<String, Object> shape = new HashMap<>();
        fields.forEach((name, value) -> shape.put(name.toString(), name.equals(KIND) ? value : shapeOf(value, texts)));
        return shape;
    }

    private static @Nullable Object shapeOf(@Nullable Object value, List<String> texts) {
        if (value instanceof Map<?, ?> fields) {
            return shape(fields, texts);
        }
        if (value instanceof List<?> items) {
            List<@Nullable Object> shapes = new ArrayList<>();
            items.forEach(item -> shapes.add(shapeOf(item, texts)));
            return shapes;
        }
        return value instanceof String text ? blank(text, texts) : value;
    }

    /** Its ampersand shows afterwards whether the template escaped it. */
    private static String blank(String text, List<String> texts) {
        String word = text.trim();
        if (word.length() <= "false".length() && NO.contains(word.toLowerCase(Locale.ROOT))) {
            return text;
        }
        texts.add(text);
        return EDGE + (texts.size() - 1) + "&" + (text.contains(OWN) ? OWN : "") + EDGE;
    }

    private static List<Piece> cut(String html) {
        List<Piece> pieces = new ArrayList<>();
        String[] parts = html.split(EDGE, -1);
        for (int i = 1; i < parts.length; i += 2) {
            String blank = parts[i];
            int text = Integer.parseInt(blank.substring(0, blank.indexOf('&')));
            pieces.add(new Piece(parts[i - 1], text, blank.contains("&amp;")));
        }
        pieces.add(new Piece(parts[parts.length - 1], -1, false));
        return pieces;
    }
}
