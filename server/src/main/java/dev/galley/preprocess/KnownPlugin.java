package dev.galley.preprocess;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A published preprocessor that Galley cannot replace.
 *
 * @param crate the argument of {@code cargo install}
 * @param loss what the pages are like without the plugin, as a clause
 * @param syntax finds a use of the plugin in a chapter; null if the plugin has no syntax
 */
record KnownPlugin(String crate, String loss, @Nullable Pattern syntax) {
    /** @param name the name of the plugin's program, without {@code mdbook-} */
    static Optional<KnownPlugin> named(String name) {
        String crate = "mdbook-" + name;
        return Optional.ofNullable(
                switch (name) {
                    case "quiz", "template", "embed", "webinclude", "shiftinclude" ->
                        text(crate, "{{#" + name + "}} directives", "\\{\\{\\s*+#" + name + "\\s");
                    case "svgbob" -> diagrams(crate, "bob", "bob");
                    case "plantuml" -> diagrams(crate, "plantuml", "plantuml|puml");
                    case "graphviz" -> diagrams(crate, "dot process", "dot process");
                    case "d2" -> diagrams(crate, "d2", "d2");
                    case "variables" -> text(crate, "variables such as {{name}}", "\\{\\{ *+[\\w.-]++ *+}}");
                    case "embedify" -> text(crate, "{% embed %} tags", "\\{%\\s*+embed\\s");
                    case "emojicodes" -> text(crate, "codes such as :smile:", "(?<![\\w:]):[a-z][\\w+-]*+:(?!:)");
                    case "cmdrun" ->
                        new KnownPlugin(
                                crate,
                                "the output of <!-- cmdrun --> comments is left out",
                                Pattern.compile("<!--\\s*+cmdrun\\s"));
                    case "trpl-listing" ->
                        new KnownPlugin(
                                "--path packages/mdbook-trpl",
                                "the numbers, file names and captions of <Listing> elements are not shown",
                                Pattern.compile("<Listing\\s"));
                    case "gettext" -> new KnownPlugin("mdbook-i18n-helpers", "the chapters are not translated", null);
                    case "open-on-gh" -> new KnownPlugin(crate, "pages lack the footer that links to GitHub", null);
                    case "last-changed" -> new KnownPlugin(crate, "pages lack the date of their last change", null);
                    default -> null;
                });
    }

    private static KnownPlugin text(String crate, String what, String syntax) {
        return new KnownPlugin(crate, what + " are left as text", Pattern.compile(syntax));
    }

    private static KnownPlugin diagrams(String crate, String label, String labels) {
        return new KnownPlugin(
                crate,
                "```" + label + " diagrams are left as text",
                Pattern.compile("(?:```|~~~) *+(?:" + labels + ")\\b"));
    }
}
