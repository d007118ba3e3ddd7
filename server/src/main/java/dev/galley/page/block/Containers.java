package dev.galley.page.block;

import dev.galley.markdown.extension.Container;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockKind;
import dev.galley.page.render.BlockOptions;
import dev.galley.page.template.Templates;
import dev.galley.support.Suggestions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the kinds that are written {@code ::: NAME} have in common, be they built in or a book's own. */
public final class Containers {
    /** The kind of any container that no built-in one claims. The book's {@code blocks/NAME.html} shows it. */
    public static final BlockKind OTHER =
            new BlockKind("container", Container.class::isInstance, List.of(Containers::fields));

    public static final BlockKind FIGURE = kind("figure");
    public static final BlockKind DETAILS =
            kind("details", block -> block.set("open", options(block).flag("open", false)));

    /** The templates of these kinds expect other fields than a container has. */
    private static final Set<String> RESERVED =
            Set.of("text", "html", "heading", "code", "math", "mermaid", "output", "callout", "container");

    private static final List<String> NAMES = Stream.concat(
                    Stream.of("details", "tabs", "tab", "figure", "video", "audio", "toc"), CalloutBlock.NAMES.stream())
            .toList();

    /** What the built-in kinds read, apart from {@code title}. */
    private static final Map<String, List<String>> OPTIONS = Map.of(
            "details", List.of("open"),
            "tabs", List.of("group"),
            "toc", List.of("depth"),
            "audio", List.of("src", "label", "loop"),
            "video", List.of("src", "label", "loop", "poster", "captions", "autoplay", "muted"));

    private Containers() {}

    static BlockKind kind(String name) {
        return kind(name, block -> {});
    }

    static BlockKind kind(String name, Consumer<BlockContext> step) {
        return new BlockKind(
                name,
                node -> node instanceof Container container && container.name().equals(name),
                List.of(Containers::fields, step));
    }

    static Container of(BlockContext block) {
        return (Container) block.node();
    }

    static BlockOptions options(BlockContext block) {
        return new BlockOptions(
                of(block).values(), block.location(), block.page().problems()::add);
    }

    static void fields(BlockContext block) {
        Container container = of(block);
        if (!container.isClosed()) {
            block.page()
                    .problems()
                    .add(block.location()
                            .warning("::: " + container.name() + " is never closed")
                            .withHint("end it with a line of :::"));
        }
        block.set("name", container.name());
        block.set("title", container.title().text());
        block.set("titleHtml", container.title().html());
        block.set("options", container.values());
        block.set("content", block.inner());
    }

    /** The book's template of the container's name, else that of its kind. */
    public static Templates.Partial partial(
            BlockContext block, BlockKind kind, Function<String, Templates.Partial> partials) {
        String name = of(block).name();
        if (!RESERVED.contains(name) && !partials.apply("blocks/" + name).isBuiltIn()) {
            return partials.apply("blocks/" + name);
        }
        Templates.Partial usual = partials.apply(kind.partial());
        if (kind.equals(OTHER) && usual.isBuiltIn()) {
            String own = RESERVED.contains(name)
                    ? "that name is taken by another kind of block"
                    : "templates/blocks/" + name + ".html would define it, unless --safe is given";
            block.page()
                    .problems()
                    .add(block.location()
                            .warning("there is no container named " + name)
                            .withHint(Suggestions.closest(name, NAMES)
                                    .map(Suggestions::hint)
                                    .orElse(own)));
        } else if (usual.isBuiltIn()) {
            warnOfUnreadOptions(block);
        }
        return usual;
    }

    /** Such as {@code debug=true} in a title, which would be gone from it without a word. */
    private static void warnOfUnreadOptions(BlockContext block) {
        Container container = of(block);
        List<String> known = OPTIONS.getOrDefault(container.name(), List.of());
        for (String key : container.values().keySet()) {
            if (!key.equals("title") && !known.contains(key)) {
                block.page()
                        .problems()
                        .add(block.location()
                                .warning("::: " + container.name() + " has no option " + key)
                                .withHint(Suggestions.closest(key, known)
                                        .map(Suggestions::hint)
                                        .orElse("in backticks it stays in the title")));
            }
        }
    }
}
