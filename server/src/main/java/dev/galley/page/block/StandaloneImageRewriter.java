package dev.galley.page.block;

import dev.galley.markdown.Title;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.extension.Container;
import dev.galley.markdown.extension.DocumentRewriter;
import dev.galley.markdown.include.LineMap;
import dev.galley.support.FileNames;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;

/**
 * Turns an image that is alone in its paragraph into a container. The container is {@code video} or {@code audio} if
 * the file has such an extension, and otherwise {@code figure} if the image has a title. The title becomes the caption.
 */
final class StandaloneImageRewriter implements DocumentRewriter {
    /** The three kinds share one instance, so that the rewriter is installed once. */
    static final StandaloneImageRewriter INSTANCE = new StandaloneImageRewriter();

    private static final Set<String> VIDEO_EXTENSIONS = Set.of("mp4", "webm", "ogv", "mov", "m4v");
    private static final Set<String> AUDIO_EXTENSIONS = Set.of("mp3", "wav", "ogg", "oga", "m4a", "flac", "opus");

    private StandaloneImageRewriter() {}

    @Override
    public void rewrite(Node document, LineMap lines) {
        Nodes.blocks(document, Paragraph.class).forEach(StandaloneImageRewriter::convert);
    }

    private static void convert(Paragraph paragraph) {
        if (!(paragraph.getFirstChild() instanceof Image image) || image.getNext() != null) {
            return;
        }
        String caption = Objects.requireNonNullElse(image.getTitle(), "");
        String extension = FileNames.extension(image.getDestination().replaceFirst("[?#].*", ""));
        if (VIDEO_EXTENSIONS.contains(extension) || AUDIO_EXTENSIONS.contains(extension)) {
            Map<String, String> options = Map.of("src", image.getDestination(), "label", Nodes.text(image));
            new Container(VIDEO_EXTENSIONS.contains(extension) ? "video" : "audio", caption, options)
                    .replace(paragraph);
        } else if (!Title.parse(caption).text().isEmpty()) {
            Container figure = new Container("figure", caption, Map.of());
            figure.replace(paragraph);
            image.setTitle(null);
            figure.appendChild(image);
        }
    }
}
