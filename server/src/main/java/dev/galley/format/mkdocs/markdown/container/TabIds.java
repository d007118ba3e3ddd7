package dev.galley.format.mkdocs.markdown.container;

import dev.galley.format.mkdocs.markdown.toc.MkDocsHeadingIds;
import dev.galley.format.mkdocs.markdown.toc.Slugifier;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.markdown.HeadingIds;
import dev.galley.markdown.Outline;
import dev.galley.markdown.ast.HtmlAttributes;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.extension.Container;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.node.Block;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;

/**
 * Gives each tab MkDocs's id. The second tab of a page's first set is {@code __tabbed_1_2}, unless the option {@code
 * slugify} asks for ids that are made of the titles. Such an id gives way to every other id of the page.
 */
public final class TabIds {
    private final Node document;
    private final Extensions extensions;
    private final String extension;
    private final Set<String> usedIds = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    private TabIds(ParseState state, String extension) {
        this.document = state.document();
        this.extensions = state.extensions();
        this.extension = extension;
    }

    /** Call this last, when the titles and the headings have their final text. */
    public static void apply(ParseState state) {
        List<Container> sets = Nodes.blocks(state.document(), Container.class).stream()
                .filter(Containers::isTabSet)
                .toList();
        for (int set = 0; set < sets.size(); set++) {
            int number = 1;
            for (Container tab : tabsOf(sets.get(set))) {
                tab.attributes().put("id", "__tabbed_" + (set + 1) + "_" + number++);
            }
        }
        Stream.of("pymdownx.tabbed", SlashBlockKinds.PREFIX + "tab")
                .filter(name ->
                        !sets.isEmpty() && state.extensions().options(name).get("slugify") != null)
                .findFirst()
                .ifPresent(name -> new TabIds(state, name).useSlugs());
    }

    private static List<Container> tabsOf(Node set) {
        return Stream.iterate(set.getFirstChild(), Objects::nonNull, Node::getNext)
                .filter(Container.class::isInstance)
                .map(Container.class::cast)
                .toList();
    }

    private void useSlugs() {
        Outline outline = Outline.assignIds(document, new MkDocsHeadingIds(extensions));
        for (Heading heading : Nodes.blocks(document, Heading.class)) {
            // Outline has taken the heading's attributes, and will look for them again when the page is rendered.
            outline.of(heading).attributes().forEach((name, value) -> HtmlAttributes.put(heading, name, value));
            HtmlAttributes.put(heading, "id", outline.of(heading).id());
        }
        Nodes.all(document, HtmlAttributes.class)
                .forEach(node -> usedIds.add(HtmlAttributes.of(node.getParent()).getOrDefault("id", "")));

        String separator = extensions.text(extension, "separator", "-");
        HeadingIds slugs =
                new MkDocsHeadingIds(Slugifier.of(extensions.options(extension).get("slugify"), separator), false);
        Map<Node, String> prefixesByParent = new HashMap<>();
        for (Block block : Nodes.blocks(document, Block.class)) {
            if (block instanceof Heading heading && extensions.flag(extension, "combine_header_slug", false)) {
                prefixesByParent.put(heading.getParent(), outline.of(heading).id() + separator);
            } else if (Containers.isTabSet(block)) {
                String prefix = Stream.<Node>iterate(block, Objects::nonNull, Node::getParent)
                        .map(prefixesByParent::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse("");
                tabsOf(block).forEach(tab -> giveSlug(tab, prefix, slugs));
            }
        }
    }

    private void giveSlug(Container tab, String prefix, HeadingIds slugs) {
        String slug = prefix + slugs.slug(Nodes.text(tab.getFirstChild(), slugs::slugText));
        String id = slug;
        while (!usedIds.add(id)) {
            id = slugs.withSuffix(slug, repeats.merge(slug, 1, Integer::sum));
        }
        tab.attributes().put("id", id);
    }
}
