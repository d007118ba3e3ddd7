package dev.galley.page.block;

import dev.galley.markdown.extension.Container;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockKind;
import java.util.List;
import java.util.Map;

/** A note, a warning or one of their kin, written as a container or as {@code > [!NOTE]}. */
public final class CalloutBlock {
    static final List<String> NAMES = List.of("note", "tip", "important", "warning", "caution", "info", "danger");
    public static final BlockKind KIND = new BlockKind(
            "callout",
            node -> node instanceof Container container && NAMES.contains(container.name()),
            List.of(Containers::fields, CalloutBlock::look));

    private CalloutBlock() {}

    /** VitePress's two further names take the look of the nearest of mdBook's five. */
    private static void look(BlockContext block) {
        Container callout = Containers.of(block);
        String name = callout.name();
        block.set("type", Map.of("info", "note", "danger", "caution").getOrDefault(name, name));
        if (callout.title().text().isEmpty()) {
            String title = Character.toUpperCase(name.charAt(0)) + name.substring(1);
            block.set("title", title);
            block.set("titleHtml", title);
        }
    }
}
