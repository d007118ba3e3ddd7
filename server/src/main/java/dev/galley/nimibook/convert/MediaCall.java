package dev.galley.nimibook.convert;

import dev.galley.book.Href;
import dev.galley.book.Urls;
import dev.galley.nimibook.nim.ConstantEvaluator;
import dev.galley.nimibook.nim.NimCall;
import dev.galley.nimibook.nim.NimStatement;
import dev.galley.support.FileNames;
import dev.galley.support.Html;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * An {@code nbImage}, {@code nbVideo} or {@code nbAudio} whose arguments are all known.
 *
 * @param tag img, video or audio
 * @param values by parameter, without those that are empty or false
 */
record MediaCall(String tag, Map<String, String> values) {
    /** The endings that can stand for a player. A file with any other gets the HTML. */
    private static final Map<String, Set<String>> PLAYED = Map.of(
            "video", Set.of("mp4", "webm", "ogv", "mov", "m4v"),
            "audio", Set.of("mp3", "wav", "ogg", "oga", "m4a", "flac", "opus"));

    private static final List<String> FLAGS = List.of("autoplay", "muted", "loop");

    static Optional<MediaCall> of(String tag, NimCall call, ConstantEvaluator constants) {
        Optional<Map<String, NimStatement>> bound = tag.equals("img")
                ? call.bind(1, "url", "caption", "alt", "width", "height")
                : call.bind(1, "url", "filetype", "autoplay", "muted", "loop");
        Map<String, String> values = new HashMap<>();
        for (Map.Entry<String, NimStatement> argument : bound.orElse(Map.of()).entrySet()) {
            Optional<String> value = FLAGS.contains(argument.getKey())
                    ? ConstantEvaluator.flag(argument.getValue()).map(on -> on ? "true" : "")
                    : constants.text(argument.getValue());
            if (value.isEmpty()) {
                return Optional.empty();
            }
            value.filter(text -> !text.isBlank()).ifPresent(text -> values.put(argument.getKey(), text));
        }
        return values.containsKey("url") ? Optional.of(new MediaCall(tag, values)) : Optional.empty();
    }

    /** Empty if it was not given. */
    String get(String parameter) {
        return values.getOrDefault(parameter, "");
    }

    /** The block for the chapter at {@code page}. nimib's URL starts at the site's root, and Galley's at the page. */
    String markdown(String page) {
        String href = MarkdownEscaper.destination(href(page));
        String alt = get("alt").isEmpty() ? get("caption") : get("alt");
        String ending = FileNames.extension(Href.parse(get("url")).path());
        if (!tag.equals("img")) {
            boolean plain = FLAGS.stream().noneMatch(values::containsKey)
                    && PLAYED.getOrDefault(tag, Set.of()).contains(ending);
            return plain ? "![](" + href + ")" : player(href);
        }
        if (values.containsKey("width") || values.containsKey("height")) {
            String caption = get("caption").isEmpty() ? "" : "<figcaption>" + html(get("caption")) + "</figcaption>";
            return "<figure><img src=\"" + html(href) + "\" alt=\"" + html(alt) + "\"" + attribute("width", "width")
                    + attribute("height", "height") + ">" + caption + "</figure>";
        }
        // A title is read twice: as a title, and then as the Markdown of the caption.
        String title = MarkdownEscaper.text(get("caption")).replaceAll("[\\\\\"&]", "\\\\$0");
        return "![" + MarkdownEscaper.text(alt) + "](" + href + (title.isEmpty() ? "" : " \"" + title + "\"") + ")";
    }

    private String href(String page) {
        String url = get("url");
        if (Href.isExternal(url) || url.startsWith("/")) {
            return url;
        }
        Href parts = Href.parse(url);
        return Urls.href(page, ImportContext.normal(parts.path())) + parts.suffix();
    }

    private String player(String href) {
        String flags = FLAGS.stream()
                .filter(values::containsKey)
                .map(flag -> " " + flag)
                .collect(Collectors.joining());
        return "<" + tag + " controls" + flags + ">\n<source src=\"" + html(href) + "\"" + attribute("type", "filetype")
                + ">\n</" + tag + ">";
    }

    private String attribute(String name, String parameter) {
        return values.containsKey(parameter) ? " " + name + "=\"" + html(get(parameter)) + "\"" : "";
    }

    private static String html(String text) {
        return Html.escape(text.replace('\n', ' '));
    }
}
