package dev.galley.page.block;

import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockOptions;
import dev.galley.page.render.ContainerKind;
import dev.galley.page.render.ContainerModel;
import java.util.List;
import org.commonmark.Extension;
import org.jspecify.annotations.Nullable;

/** A video or a sound, with the browser's own controls. It is written as a container, or as an image of such a file. */
abstract class MediaBlock extends ContainerKind<MediaBlock.Model> {
    record Model(
            ContainerModel container,
            @Nullable String src,
            @Nullable String poster,
            @Nullable String captions,
            boolean autoplay,
            boolean loop,
            boolean muted,
            @Nullable String label) {}

    static final class Video extends MediaBlock {
        Video() {
            super("video", "src", "label", "loop", "poster", "captions", "autoplay", "muted");
        }
    }

    static final class Audio extends MediaBlock {
        Audio() {
            super("audio", "src", "label", "loop");
        }
    }

    private MediaBlock(String name, String... options) {
        super(name, options);
    }

    @Override
    public List<Extension> extensions(SyntaxOptions syntax) {
        return List.of(StandaloneImageRewriter.INSTANCE);
    }

    @Override
    public Model model(BlockContext block) {
        ContainerModel container = ContainerModel.render(block);
        BlockOptions options = options(block);
        if (options.text("src").isEmpty()) {
            block.report(block.location().error("::: " + name() + " needs src=FILE"));
        }
        String label = options.text("label").isEmpty() ? container.title() : options.text("label");
        return new Model(
                container,
                link(options.text("src"), block),
                link(options.text("poster"), block),
                link(options.text("captions"), block),
                options.flag("autoplay", false),
                options.flag("loop", false),
                options.flag("muted", false),
                label.isEmpty() ? null : label);
    }

    private static @Nullable String link(String href, BlockContext block) {
        return href.isEmpty() ? null : block.page().body().link(href, block.location(), true);
    }
}
