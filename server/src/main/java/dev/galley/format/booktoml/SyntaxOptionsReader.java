package dev.galley.format.booktoml;

import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.markdown.ast.MathDelimiters;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.math.MathJaxConfig;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the settings that switch Markdown syntax on and off. */
final class SyntaxOptionsReader {
    private SyntaxOptionsReader() {}

    static SyntaxOptions read(SettingsTable toml, boolean directives, TrackedReader reader) {
        SettingsTable html = toml.table("output").table("html");
        SettingsTable preprocessors = toml.table("preprocessor");
        boolean mathJax = html.flag("mathjax-support", false);
        boolean decidesOnDollars = toml.table("galley").has("math") || preprocessors.has("katex");
        return new SyntaxOptions(
                directives,
                html.flag("smart-punctuation", html.flag("curly-quotes", true)),
                html.flag("definition-lists", true),
                html.flag("admonitions", true),
                toml.table("galley").flag("math", preprocessors.has("katex")),
                mathJax,
                preprocessors.table("toc").text("marker", "").strip(),
                preprocessors.has("katex") ? readDelimiters(preprocessors.table("katex")) : null,
                mathJax && !decidesOnDollars && configuresMathJaxDollars(html, reader),
                false);
    }

    private static boolean configuresMathJaxDollars(SettingsTable html, TrackedReader reader) {
        Path theme = html.file("theme")
                .map(Settings.FileSetting::file)
                .orElse(reader.root().resolve("theme"));
        return Stream.concat(
                        html.files("additional-js").stream().map(Settings.FileSetting::file),
                        Stream.of("head.hbs", "header.hbs", "index.hbs").map(theme::resolve))
                .anyMatch(file -> MathJaxConfig.enablesDollars(textOrEmpty(file, reader)));
    }

    private static String textOrEmpty(Path file, TrackedReader reader) {
        try {
            return reader.text(file);
        } catch (UnreadableFileException e) {
            // A template is optional, and the theme reports a script that it cannot read.
            return "";
        }
    }

    private static MathDelimiters readDelimiters(SettingsTable katex) {
        return new MathDelimiters(
                readPair(katex, "inline-delimiter", MathDelimiters.DOLLARS.inline()),
                readPair(katex, "block-delimiter", MathDelimiters.DOLLARS.display()));
    }

    private static MathDelimiters.Pair readPair(SettingsTable katex, String key, MathDelimiters.Pair defaultValue) {
        SettingsTable table = katex.table(key);
        String left = table.text("left", "");
        String right = table.text("right", "");
        if (!left.isEmpty() && !right.isEmpty()) {
            return new MathDelimiters.Pair(left, right);
        }
        if (katex.values().get(key) instanceof Map) {
            katex.report(katex.location(key)
                    .error("preprocessor.katex." + key + " needs a left and a right delimiter")
                    .withHint("write " + key + " = { left = \"" + defaultValue.left() + "\", right = \""
                            + defaultValue.right() + "\" }"));
        }
        return defaultValue;
    }
}
