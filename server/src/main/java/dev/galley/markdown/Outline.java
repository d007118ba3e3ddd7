package dev.galley.markdown;

import static java.util.Objects.requireNonNull;

import dev.galley.markdown.ast.HtmlAttributes;
import dev.galley.markdown.ast.InlineFormula;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.SlugText;
import dev.galley.markdown.extension.HeadingAttributes;
import dev.galley.markdown.extension.HtmlElementNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** A page's headings, each with its id. */
public final class Outline {
    private static final Pattern ID_ATTRIBUTE = Pattern.compile("(?i)\\s(?:id|name)\\s*+=\\s*+[\"']?([^\\s\"'<>]++)");

    private final Map<Heading, Entry> entries = new LinkedHashMap<>();
    private final Map<Node, Integer> headingsBefore = new HashMap<>();
    private final Map<String, Integer> footnoteNumbers = new HashMap<>();

    /**
     * One heading.
     *
     * @param html the text, escaped, with the elements of its formulas
     * @param attributes from {@code {#id .class key=value}}, apart from the id
     */
    public record Entry(int level, String id, String text, String html, Map<String, String> attributes) {}

    private Outline() {}

    /**
     * Chooses an id for each heading and each term of a definition list; the two share one set of ids. This changes the
     * tree: headings lose their {@link HtmlAttributes} nodes, terms gain an {@code id} attribute, and {@link
     * IdAliases} are added.
     */
    public static Outline assignIds(Node document, HeadingIds ids) {
        return assignIds(document, ids, Set.of());
    }

    /** As {@link #assignIds(Node, HeadingIds)}, but no heading is given one of the {@code reservedIds}. */
    public static Outline assignIds(Node document, HeadingIds ids, Set<String> reservedIds) {
        Outline outline = new Outline();
        outline.collect(document, ids, reservedIds);
        return outline;
    }

    /** The ids that a document's raw HTML gives to its elements. */
    public static Set<String> idsInRawHtml(Node document) {
        Set<String> ids = new HashSet<>();
        for (Node node : Nodes.all(document, Node.class)) {
            String html = node instanceof HtmlBlock block
                    ? block.getLiteral()
                    : node instanceof HtmlInline tag ? tag.getLiteral() : "";
            ID_ATTRIBUTE.matcher(html).results().forEach(id -> ids.add(id.group(1)));
        }
        return ids;
    }

    private void collect(Node document, HeadingIds ids, Set<String> reservedIds) {
        Map<Node, Map<String, String>> attributesByNode = new LinkedHashMap<>();
        Set<String> explicitIds = new HashSet<>(reservedIds);
        int headings = 0;
        for (Node node : Nodes.blocks(document, org.commonmark.node.Block.class)) {
            if (node instanceof CustomBlock) {
                headingsBefore.put(node, headings);
            }
            headings += node instanceof Heading ? 1 : 0;
            if (node instanceof Heading
                    || (node instanceof HtmlElementNode element
                            && element.tag().equals("dt")
                            && ids.generatesTermIds())) {
                Map<String, String> attributes = HeadingAttributes.takeFrom(node);
                attributesByNode.put(node, attributes);
                explicitIds.add(attributes.getOrDefault("id", ""));
            }
        }
        for (HtmlAttributes ofOtherElement : Nodes.all(document, HtmlAttributes.class)) {
            explicitIds.add(HtmlAttributes.of(ofOtherElement.getParent()).getOrDefault("id", ""));
        }
        Map<Node, String> generatedIds = new HashMap<>();
        Set<String> usedIds = new HashSet<>();
        Map<String, Integer> suffixCounts = new HashMap<>();
        attributesByNode.forEach((node, attributes) -> {
            String text = Nodes.text(node);
            String explicitId = attributes.remove("id");
            String baseId = explicitId == null
                    ? ids.slug(Nodes.text(node, inline -> slugText(inline, document, ids)))
                    : explicitId;
            String id = baseId;
            while (id.equals(explicitId)
                    ? usedIds.contains(id) && ids.renamesExplicitRepeats()
                    : usedIds.contains(id) || explicitIds.contains(id)) {
                id = ids.withSuffix(baseId, suffixCounts.merge(baseId, 1, Integer::sum));
            }
            usedIds.add(id);
            if (explicitId == null) {
                generatedIds.put(node, id);
            }
            if (node instanceof Heading heading) {
                entries.put(
                        heading,
                        new Entry(
                                heading.getLevel(),
                                id,
                                text,
                                InlineFormula.textWithFormulas(node),
                                Collections.unmodifiableMap(attributes)));
            } else {
                ((HtmlElementNode) node).with("id", id);
            }
        });
        new IdAliases(ids, inline -> slugText(inline, document, ids)).addTo(document, generatedIds);
    }

    /** The text that stands for an inline node in an id, or null if that is the node's own text. */
    private @Nullable String slugText(Node inline, Node document, HeadingIds ids) {
        if (inline instanceof FootnoteReference reference && ids.includesFootnoteNumbers()) {
            return footnoteNumber(reference, document);
        }
        return inline instanceof SlugText slugText ? slugText.text() : ids.slugText(inline);
    }

    private String footnoteNumber(FootnoteReference reference, Node document) {
        if (footnoteNumbers.isEmpty()) {
            Nodes.all(document, FootnoteReference.class)
                    .forEach(each -> footnoteNumbers.putIfAbsent(each.getLabel(), footnoteNumbers.size() + 1));
        }
        return String.valueOf(footnoteNumbers.get(reference.getLabel()));
    }

    public Entry of(Heading heading) {
        return requireNonNull(entries.get(heading));
    }

    public List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    /** The headings that come after the start of {@code block}. */
    public List<Entry> after(CustomBlock block) {
        return entries.values().stream()
                .skip(headingsBefore.getOrDefault(block, 0))
                .toList();
    }
}
