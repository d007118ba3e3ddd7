package dev.galley.format.mkdocs.markdown.container;

import static java.util.Objects.requireNonNullElse;

import dev.galley.format.mkdocs.markdown.block.ChunkParser;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.markdown.extension.Container;
import dev.galley.markdown.extension.HtmlElementNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.jspecify.annotations.Nullable;

/** The names of {@code pymdownx.blocks} that a site has switched on, and what each adds to one page. */
final class SlashBlockKinds {
    static final String PREFIX = "pymdownx.blocks.";

    private static final List<String> ADMONITION_TYPES =
            List.of("note", "attention", "caution", "danger", "error", "tip", "hint", "warning", "important");
    private static final List<Object> CAPTION_TYPES = List.of(
            "caption",
            Map.of("name", "figure-caption", "prefix", "Figure {}."),
            Map.of("name", "table-caption", "prefix", "Table {}."));
    private static final Pattern TAG = Pattern.compile("[a-z][a-z\\d-]*+");
    private static final Pattern TAG_WITH_TEXT =
            Pattern.compile("address|d[dt]|h[1-6]|legend|li|p|summary|t[dh]|span|a");

    private final Map<String, Kind> byName = new HashMap<>();
    private final List<Node> definitionLists = new ArrayList<>();
    private final Captions captions;

    @FunctionalInterface
    interface Kind {
        /** Adds the block to {@code parent}, and returns the node that takes its content. */
        Node open(Node parent, SlashOpening opening);
    }

    /** An item of an extension's option {@code types}: a name, or a map with a name. */
    private record Type(Map<?, ?> fields) {
        String get(String field, String defaultValue) {
            return requireNonNullElse(fields.get(field), defaultValue).toString();
        }

        static Type named(String name) {
            return new Type(Map.of("name", name));
        }

        String classes() {
            return get("class", get("name", ""));
        }

        String title() {
            return get(
                    "title",
                    Arrays.stream(classes().split("[_ -]+"))
                            .map(Containers::capitalized)
                            .collect(Collectors.joining(" ")));
        }
    }

    SlashBlockKinds(ParseState state) {
        Extensions extensions = state.extensions();
        captions = new Captions(state);
        if (extensions.has(PREFIX + "admonition")) {
            byName.put(
                    "admonition", (parent, opening) -> admonition(parent, opening, Type.named(opening.text("type"))));
        }
        if (extensions.has(PREFIX + "details")) {
            byName.put("details", (parent, opening) -> details(parent, opening, Type.named(opening.text("type"))));
        }
        if (extensions.has(PREFIX + "tab")) {
            byName.put(
                    "tab",
                    (parent, opening) -> withAttributes(
                            Containers.tab(parent, opening.title(""), opening.flag("new"), opening.flag("select")),
                            opening));
        }
        if (extensions.has(PREFIX + "html")) {
            byName.put("html", SlashBlockKinds::html);
        }
        if (extensions.has(PREFIX + "definition")) {
            byName.put("define", (parent, opening) -> {
                definitionLists.add(element(parent, "dl", "", opening));
                return parent.getLastChild();
            });
        }
        for (Type type : types(extensions, "admonition", ADMONITION_TYPES)) {
            byName.put(type.get("name", ""), (parent, opening) -> admonition(parent, opening, type));
        }
        for (Type type : types(extensions, "details", List.of())) {
            byName.put(type.get("name", ""), (parent, opening) -> details(parent, opening, type));
        }
        for (Type type : types(extensions, "caption", CAPTION_TYPES)) {
            byName.put(
                    type.get("name", ""),
                    (parent, opening) ->
                            captions.add(parent, opening, type.get("prefix", ""), type.get("classes", "")));
        }
    }

    private static List<Type> types(Extensions extensions, String extension, List<?> defaults) {
        List<?> types =
                extensions.options(PREFIX + extension).get("types") instanceof List<?> listed ? listed : defaults;
        return types.stream()
                .filter(type -> extensions.has(PREFIX + extension))
                .map(type -> type instanceof Map<?, ?> fields ? new Type(fields) : Type.named(String.valueOf(type)))
                .toList();
    }

    @Nullable
    Kind named(String name) {
        return byName.get(name);
    }

    /** How the content of a block is read: an element such as {@code p} or {@code td} holds no paragraphs. */
    static ChunkParser.Mode mode(SlashOpening opening, Node content) {
        boolean holdsText = content instanceof HtmlElementNode element
                && TAG_WITH_TEXT.matcher(element.tag()).matches();
        String asked = opening.text("markdown");
        return asked.equals("inline") || (holdsText && !asked.equals("block"))
                ? ChunkParser.Mode.TIGHT
                : ChunkParser.Mode.PLAIN;
    }

    private static Node admonition(Node parent, SlashOpening opening, Type type) {
        return withAttributes(Containers.admonition(parent, type.classes(), opening.title(type.title())), opening);
    }

    private static Node details(Node parent, SlashOpening opening, Type type) {
        return withAttributes(
                Containers.details(parent, type.classes(), opening.title(type.title()), opening.flag("open")), opening);
    }

    private static Node withAttributes(Container container, SlashOpening opening) {
        container.attributes().putAll(opening.attributes(container.attributes(), ""));
        return container;
    }

    /** The argument is a selector, such as {@code div.grid#cards[style='margin: 0']}. */
    private static Node html(Node parent, SlashOpening opening) {
        String selector = opening.title("").text();
        Matcher tag = TAG.matcher(selector.toLowerCase(Locale.ROOT));
        return element(parent, tag.lookingAt() ? tag.group() : "div", selector, opening);
    }

    private static Node element(Node parent, String tag, String selector, SlashOpening opening) {
        HtmlElementNode element = opening.line().place(new HtmlElementNode(tag));
        opening.attributes(Map.of(), selector).forEach(element::with);
        parent.appendChild(element);
        return element;
    }

    /** Completes the blocks whose form depends on their content. */
    void finish() {
        captions.addPrefixes();
        definitionLists.forEach(SlashBlockKinds::makeTermsAndDefinitions);
    }

    /** Each paragraph becomes a term, and each item of a list a definition. */
    private static void makeTermsAndDefinitions(Node list) {
        for (Node child = list.getFirstChild(); child != null; child = child.getNext()) {
            if (child instanceof Paragraph) {
                child = HtmlElementNode.replace(child, "dt");
            } else if (child instanceof ListBlock items) {
                for (Node item = items.getFirstChild(); item != null; item = items.getFirstChild()) {
                    child = HtmlElementNode.replace(item, "dd");
                    items.insertBefore(child);
                }
                items.unlink();
            }
        }
    }
}
