package dev.galley.page.block;

import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockKind;
import dev.galley.page.render.BlockOptions;
import java.util.List;

/** A video or a sound, with the browser's own controls. */
public final class MediaBlock {
    public static final BlockKind VIDEO = Containers.kind("video", MediaBlock::sources);
    public static final BlockKind AUDIO = Containers.kind("audio", MediaBlock::sources);

    private MediaBlock() {}

    private static void sources(BlockContext block) {
        BlockOptions options = Containers.options(block);
        if (options.text("src").isEmpty()) {
            String name = Containers.of(block).name();
            block.page().problems().add(block.location().error("::: " + name + " needs src=FILE"));
        }
        for (String link : List.of("src", "poster", "captions")) {
            String href = options.text(link);
            block.set(link, href.isEmpty() ? null : block.page().body().link(href, block.location(), true));
        }
        for (String flag : List.of("autoplay", "loop", "muted")) {
            block.set(flag, options.flag(flag, false));
        }
        String label =
                options.text("label").isEmpty() ? Containers.of(block).title().text() : options.text("label");
        block.set("label", label.isEmpty() ? null : label);
    }
}
