package dev.galley.page.render;

import dev.galley.markdown.extension.Container;
import dev.galley.page.template.Templates;
import dev.galley.support.Records;
import dev.galley.support.Suggestions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * A kind of block that is written {@code ::: name Title key=value}.
 *
 * @param <M> either {@link ContainerModel}, or a record that adds fields to a {@code ContainerModel} component named
 *     {@code container}. The template sees the fields of both records side by side.
 */
public abstract class ContainerKind<M extends Record> implements BlockKind<M> {
    /** The template that can show any container. It stands in for a book's template that fails. */
    protected static final String GENERIC_TEMPLATE = "container";

    private final String name;
    private final List<String> options;

    /** {@code options} are the keys that the kind reads, apart from {@code title}. Any other key gets a warning. */
    protected ContainerKind(String name, String... options) {
        this.name = name;
        this.options = List.of(options);
    }

    @Override
    public final String name() {
        return name;
    }

    /** The words after {@code :::} that select this kind. */
    public List<String> containerNames() {
        return List.of(name);
    }

    @Override
    public Set<Class<? extends Node>> nodeTypes() {
        return Set.of(Container.class);
    }

    @Override
    public boolean matches(Node node) {
        return containerNames().contains(((Container) node).name());
    }

    @Override
    public final Map<String, @Nullable Object> templateFields(M model) {
        Map<String, @Nullable Object> fields = Records.toMap(model);
        if (fields.remove("container") instanceof Map<?, ?> common) {
            common.forEach((key, value) -> fields.put((String) key, value));
        }
        return fields;
    }

    /** The book's template for the container's own name if there is one, else the template of this kind. */
    @Override
    public final Templates.Block template(BlockContext block) {
        String containerName = container(block).name();
        if (!block.page().registry().isReserved(containerName)) {
            Templates.Block template = block.template(containerName);
            if (!template.isBuiltIn()) {
                return template.withFallback(GENERIC_TEMPLATE);
            }
        }
        return block.template(name);
    }

    /** Warns of unknown options. Text such as {@code debug=true} would otherwise vanish from a title unnoticed. */
    @Override
    public void lint(BlockContext block) {
        Container container = container(block);
        for (String key : container.options().keySet()) {
            if (!key.equals("title") && !options.contains(key)) {
                block.report(block.location()
                        .warning("::: " + container.name() + " has no option " + key)
                        .withHint(Suggestions.closest(key, options)
                                .map(Suggestions::hint)
                                .orElse("in backticks it stays in the title")));
            }
        }
    }

    protected static Container container(BlockContext block) {
        return (Container) block.node();
    }

    protected static BlockOptions options(BlockContext block) {
        return new BlockOptions(container(block).options(), block.location(), block::report);
    }
}
