package dev.galley.markdown.plugin;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A book's {@code [preprocessor.admonish]} table.
 *
 * @param directives by each name that a fence may use, aliases included
 * @param defaultTitle the title of each fence that gives none; null leaves the title to the directive
 * @param bail whether options that cannot be read are an error, and not a warning
 * @param strip whether a fence is replaced by its body alone
 * @param tested whether the code in a body counts among the book's examples
 * @param bareClasses whether the book's stylesheet is from before version 3 of the plugin's assets, and so selects a
 *     directive by its bare name
 */
public record AdmonishSettings(
        Map<String, Directive> directives,
        @Nullable String defaultTitle,
        boolean collapsible,
        String idPrefix,
        boolean bail,
        boolean strip,
        boolean tested,
        boolean bareClasses) {
    /** The plugin's own directives. Each list has a directive's name, followed by its aliases. */
    public static final List<List<String>> BUILT_IN_DIRECTIVES = List.of(
            List.of("note"),
            List.of("abstract", "summary", "tldr"),
            List.of("info", "todo"),
            List.of("tip", "hint", "important"),
            List.of("success", "check", "done"),
            List.of("question", "help", "faq"),
            List.of("warning", "caution", "attention"),
            List.of("failure", "fail", "missing"),
            List.of("danger", "error"),
            List.of("bug"),
            List.of("example"),
            List.of("quote", "cite"));

    /**
     * A type of callout.
     *
     * @param title the default title; null makes one from the name that the fence uses
     * @param color a hexadecimal CSS colour, or empty for a built-in directive
     */
    public record Directive(String name, @Nullable String title, boolean collapsible, String color) {}
}
