package dev.galley.nimibook.chapter;

import dev.galley.book.Href;
import dev.galley.book.Urls;
import dev.galley.format.nimibook.syntax.ConstantEvaluator;
import dev.galley.format.nimibook.syntax.NimCall;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.nimibook.output.MarkdownEscaper;
import dev.galley.support.FileNames;
import dev.galley.support.Html;
import dev.galley.support.RelativePaths;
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
 * @param values the arguments by parameter name, leaving out empty and false arguments
 */
record MediaCall(String tag, Map<String, String> values) {
    /** The extensions for which Galley turns {@code ![](file)} into a player. Other files need explicit HTML. */
    private static final Map<String, Set<String>> PLAYABLE_EXTENSIONS = Map.of(
            "video", Set.of("mp4", "webm", "ogv", "mov", "m4v"),
            "audio", Set.of("mp3", "wav", "ogg", "oga", "m4a", "flac", "opus"));

    private static final List<String> FLAGS = List.of("autoplay", "muted", "loop");

    static MediaCall of(String tag, NimCall call, ConstantEvaluator constants, int line) throws UnconvertibleException {
        Map<String, NimStatement> arguments = (tag.equals("img")
                        ? call.bind(1, "url", "caption", "alt", "width", "height")
                        : call.bind(1, "url", "typ", "autoplay", "muted", "loop", "filetype"))
                .orElseThrow(() -> new UnconvertibleException(line, "Markdown has no block for these arguments"));
        Map<String, String> values = new HashMap<>();
        for (Map.Entry<String, NimStatement> argument : arguments.entrySet()) {
            String parameter = argument.getKey();
            Optional<String> value = FLAGS.contains(parameter)
                    ? ConstantEvaluator.evaluateBoolean(argument.getValue()).map(on -> on ? "true" : "")
                    : constants.evaluateString(argument.getValue());
            if (value.isEmpty()) {
                throw new UnconvertibleException(line, "only Nim can work out this block's " + parameter);
            }
            // filetype is nimib 0.4's name for typ.
            value.filter(text -> !text.isBlank())
                    .ifPresent(text -> values.put(parameter.equals("filetype") ? "typ" : parameter, text));
        }
        return new MediaCall(tag, values);
    }

    /** The argument for {@code parameter}, or the empty string if none was given. */
    String get(String parameter) {
        return values.getOrDefault(parameter, "");
    }

    /**
     * The Markdown for the chapter at {@code page}. nimib resolves a URL against the site's root and Galley against the
     * page, so the URL is rewritten.
     */
    String toMarkdown(String page) {
        String href = MarkdownEscaper.linkToUrl(href(page));
        String alt = get("alt").isEmpty() ? get("caption") : get("alt");
        String extension = FileNames.extension(Href.parse(get("url")).path());
        if (!tag.equals("img")) {
            boolean plain = FLAGS.stream().noneMatch(values::containsKey)
                    && PLAYABLE_EXTENSIONS.getOrDefault(tag, Set.of()).contains(extension);
            return plain ? "![](" + href + ")" : playerHtml(href);
        }
        if (values.containsKey("width") || values.containsKey("height")) {
            String caption =
                    get("caption").isEmpty() ? "" : "<figcaption>" + escapeHtml(get("caption")) + "</figcaption>";
            return "<figure><img src=\"" + escapeHtml(href) + "\" alt=\"" + escapeHtml(alt) + "\""
                    + attribute("width", "width") + attribute("height", "height") + ">" + caption + "</figure>";
        }
        // The title is escaped twice, because Galley reads it as a link title and then as the caption's Markdown.
        String title = MarkdownEscaper.text(get("caption")).replaceAll("[\\\\\"&]", "\\\\$0");
        return "![" + MarkdownEscaper.text(alt) + "](" + href + (title.isEmpty() ? "" : " \"" + title + "\"") + ")";
    }

    private String href(String page) {
        String url = get("url");
        if (Href.isExternal(url) || url.startsWith("/")) {
            return url;
        }
        Href parts = Href.parse(url);
        return Urls.href(page, RelativePaths.normalize(parts.path())) + parts.suffix();
    }

    private String playerHtml(String href) {
        String flags = FLAGS.stream()
                .filter(values::containsKey)
                .map(flag -> " " + flag)
                .collect(Collectors.joining());
        return "<" + tag + " controls" + flags + ">\n<source src=\"" + escapeHtml(href) + "\""
                + attribute("type", "typ") + ">\n</" + tag + ">";
    }

    private String attribute(String name, String parameter) {
        return values.containsKey(parameter) ? " " + name + "=\"" + escapeHtml(get(parameter)) + "\"" : "";
    }

    private static String escapeHtml(String text) {
        return Html.escape(text.replace('\n', ' '));
    }
}
