package dev.galley.markdown;

import static java.util.Objects.requireNonNull;

import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.extension.Container;
import dev.galley.markdown.extension.HeadingAttributes;
import dev.galley.markdown.extension.HtmlElementNode;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;

/** A page's headings, each with an id that no other heading on the page has. */
public final class Outline {
    private final Map<Heading, Entry> entries = new LinkedHashMap<>();
    private final Map<Node, Integer> headingsBefore = new HashMap<>();
    private final Map<String, Integer> footnotes = new HashMap<>();

    /**
     * One heading.
     *
     * @param attributes from {@code {#id .class key=value}}, apart from the id
     */
    public record Entry(int level, String id, String text, Map<String, String> attributes) {}

    /** Also gives the terms of definition lists their ids, from the same stock. */
    public Outline(Node document) {
        Map<Node, Map<String, String>> written = new LinkedHashMap<>();
        Set<String> reserved = new HashSet<>();
        int headings = 0;
        for (Node node : Nodes.blocks(document, org.commonmark.node.Block.class)) {
            if (node instanceof Container container && container.name().equals("toc")) {
                headingsBefore.put(node, headings);
            }
            headings += node instanceof Heading ? 1 : 0;
            if (node instanceof Heading
                    || (node instanceof HtmlElementNode wrapper && wrapper.tag().equals("dt"))) {
                Map<String, String> attributes = HeadingAttributes.takeFrom(node);
                written.put(node, attributes);
                reserved.add(attributes.getOrDefault("id", ""));
            }
        }
        Set<String> taken = new HashSet<>();
        Map<String, Integer> repeats = new HashMap<>();
        written.forEach((node, attributes) -> {
            String text = Nodes.text(node);
            String chosen = attributes.remove("id");
            String wanted = chosen == null ? id(Nodes.text(node, inner -> footnoteNumber(inner, document))) : chosen;
            String id = wanted;
            while (taken.contains(id) || (reserved.contains(id) && !id.equals(chosen))) {
                id = wanted + "-" + repeats.merge(wanted, 1, Integer::sum);
            }
            taken.add(id);
            if (node instanceof Heading heading) {
                entries.put(heading, new Entry(heading.getLevel(), id, text, Collections.unmodifiableMap(attributes)));
            } else {
                ((HtmlElementNode) node).with("id", id);
            }
        });
    }

    /** To mdBook, the number of a footnote is part of the heading's text. */
    private String footnoteNumber(Node node, Node document) {
        if (!(node instanceof FootnoteReference reference)) {
            return "";
        }
        if (footnotes.isEmpty()) {
            Nodes.all(document, FootnoteReference.class)
                    .forEach(each -> footnotes.putIfAbsent(each.getLabel(), footnotes.size() + 1));
        }
        return String.valueOf(footnotes.get(reference.getLabel()));
    }

    /** mdBook's id for a heading's text. */
    static String id(String text) {
        StringBuilder id = new StringBuilder();
        Normalizer.normalize(text.strip().toLowerCase(Locale.ROOT), Normalizer.Form.NFC)
                .codePoints()
                .forEach(c -> {
                    if (Character.isAlphabetic(c) || isNumber(c) || c == '_' || c == '-') {
                        id.appendCodePoint(c);
                    } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                        id.append('-');
                    }
                });
        return id.isEmpty() ? "section" : id.toString();
    }

    private static boolean isNumber(int c) {
        return Character.isDigit(c) || Character.getType(c) == Character.OTHER_NUMBER;
    }

    public Entry of(Heading heading) {
        return requireNonNull(entries.get(heading));
    }

    public List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    /** The headings that follow a table of contents. */
    public List<Entry> after(Node toc) {
        return entries.values().stream()
                .skip(headingsBefore.getOrDefault(toc, 0))
                .toList();
    }
}
