package dev.galley.format.booktoml;

import dev.galley.markdown.ast.MathDelimiters;
import dev.galley.markdown.ast.SyntaxOptions;
import java.util.Map;

/** Reads the settings that switch Markdown syntax on and off. */
final class SyntaxOptionsReader {
    private SyntaxOptionsReader() {}

    static SyntaxOptions read(SettingsTable toml, boolean directives) {
        SettingsTable html = toml.table("output").table("html");
        SettingsTable preprocessors = toml.table("preprocessor");
        return new SyntaxOptions(
                directives,
                html.flag("smart-punctuation", html.flag("curly-quotes", true)),
                html.flag("definition-lists", true),
                html.flag("admonitions", true),
                toml.table("galley").flag("math", preprocessors.has("katex")),
                html.flag("mathjax-support", false),
                preprocessors.table("toc").text("marker", "").strip(),
                preprocessors.has("katex") ? readDelimiters(preprocessors.table("katex")) : null,
                false);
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
