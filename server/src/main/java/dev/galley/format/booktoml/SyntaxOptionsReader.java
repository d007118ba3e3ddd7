package dev.galley.format.booktoml;

import dev.galley.markdown.ast.SyntaxOptions;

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
                preprocessors.table("toc").text("marker", "").strip());
    }
}
