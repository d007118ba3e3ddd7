package dev.galley.page.block;

import dev.galley.markdown.Title;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.extension.AdmonitionPostProcessor;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.ContainerKind;
import dev.galley.page.render.ContainerModel;
import java.util.List;
import java.util.Map;
import org.commonmark.Extension;

/** A highlighted aside such as a note or a warning, written as {@code ::: note} or as {@code > [!NOTE]}. */
final class CalloutBlock extends ContainerKind<CalloutBlock.Model> {
    private static final List<String> NAMES =
            List.of("note", "tip", "important", "warning", "caution", "info", "danger");

    /** VitePress has two names that mdBook lacks. Each is styled as the nearest of mdBook's five types. */
    private static final Map<String, String> TYPE_ALIASES = Map.of("info", "note", "danger", "caution");

    record Model(ContainerModel container, String type) {}

    CalloutBlock() {
        super("callout");
    }

    @Override
    public List<String> containerNames() {
        return NAMES;
    }

    @Override
    public List<Extension> extensions(SyntaxOptions syntax) {
        return syntax.admonitions() ? List.of(new AdmonitionPostProcessor(false)) : List.of();
    }

    @Override
    public Model model(BlockContext block) {
        ContainerModel container = ContainerModel.render(block);
        String name = container.name();
        if (container.title().isEmpty() && container(block).titleNode() == null) {
            container = container.withTitle(Title.plain(block.label(name)));
        }
        return new Model(container, TYPE_ALIASES.getOrDefault(name, name));
    }
}
