package dev.galley.markdown.extension;

import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.Title;
import dev.galley.support.FileNames;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.commonmark.node.Image;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.Parser;

/**
 * Turns an image that is alone in its paragraph into a container: {@code video} or {@code audio} by its file's ending,
 * else {@code figure} if it has a title, which becomes the caption.
 */
public final class FigurePostProcessor {
    private static final Set<String> VIDEO = Set.of("mp4", "webm", "ogv", "mov", "m4v");
    private static final Set<String> AUDIO = Set.of("mp3", "wav", "ogg", "oga", "m4a", "flac", "opus");

    private FigurePostProcessor() {}

    public static void extend(Parser.Builder parser) {
        parser.postProcessor(document -> {
            Nodes.blocks(document, Paragraph.class).forEach(FigurePostProcessor::convert);
            return document;
        });
    }

    private static void convert(Paragraph paragraph) {
        if (!(paragraph.getFirstChild() instanceof Image image) || image.getNext() != null) {
            return;
        }
        Title caption = Title.parse(Objects.requireNonNullElse(image.getTitle(), ""));
        String ending = FileNames.extension(image.getDestination().replaceFirst("[?#].*", ""));
        if (VIDEO.contains(ending) || AUDIO.contains(ending)) {
            Map<String, String> values = Map.of("src", image.getDestination(), "label", Nodes.text(image));
            new Container(VIDEO.contains(ending) ? "video" : "audio", caption, values).replace(paragraph);
        } else if (!caption.text().isEmpty()) {
            Container figure = new Container("figure", caption, Map.of());
            figure.replace(paragraph);
            image.setTitle(null);
            figure.appendChild(image);
        }
    }
}
