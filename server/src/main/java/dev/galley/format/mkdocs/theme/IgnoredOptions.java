package dev.galley.format.mkdocs.theme;

import dev.galley.format.mkdocs.config.MkDocsConfig;
import dev.galley.format.mkdocs.config.YamlValue;
import java.util.List;
import java.util.Set;

/** Names the options and features of a site's theme that make no difference in Galley's. */
final class IgnoredOptions {
    /** The options that Galley follows, or of which another note speaks. */
    private static final Set<String> KNOWN_OPTIONS =
            Set.of("name", "custom_dir", "language", "locale", "logo", "favicon", "icon", "palette", "features");

    /** The features that Galley follows, or that its theme always has. */
    private static final Set<String> KNOWN_FEATURES = Set.of(
            "content.action.edit",
            "content.action.view",
            "content.code.annotate",
            "content.code.copy",
            "content.tabs.link",
            "navigation.expand",
            "navigation.footer",
            "navigation.indexes",
            "navigation.prune",
            "navigation.sections",
            "search.highlight",
            "toc.follow");

    private IgnoredOptions() {}

    static void note(MkDocsConfig config) {
        YamlValue theme = config.get("theme");
        if (theme.isMap()) {
            note(theme, "options", List.copyOf(theme.entries().keySet()), KNOWN_OPTIONS);
            note(theme.get("features"), "features", config.features(), KNOWN_FEATURES);
        }
    }

    private static void note(YamlValue setting, String kind, List<String> names, Set<String> known) {
        List<String> ignored =
                names.stream().filter(name -> !known.contains(name)).toList();
        if (!ignored.isEmpty()) {
            setting.report(setting.location()
                    .note("Galley has its own theme, and ignores these " + kind + ": " + String.join(", ", ignored))
                    .withHint("a stylesheet in extra_css can change the fonts and the layout"));
        }
    }
}
