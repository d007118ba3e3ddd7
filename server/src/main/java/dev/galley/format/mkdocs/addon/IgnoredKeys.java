package dev.galley.format.mkdocs.addon;

import dev.galley.format.mkdocs.config.MkDocsConfig;
import dev.galley.format.mkdocs.config.YamlValue;
import dev.galley.support.Suggestions;
import java.util.List;
import java.util.Map;

/** Gives one note for each key of the settings that Galley does not act on. */
public final class IgnoredKeys {
    /** The keys that are read elsewhere, and those that have no bearing on a built site, such as {@code watch}. */
    private static final List<String> KNOWN = List.of("""
            INHERIT site_name site_url site_description site_author docs_dir site_dir nav exclude_docs draft_docs
            not_in_nav use_directory_urls validation repo_url repo_name edit_uri edit_uri_template copyright theme
            extra_css extra_javascript extra_templates extra markdown_extensions plugins hooks strict watch
            remote_branch remote_name""".split("\\s+"));

    private static final Map<String, String> HINTS = Map.of(
            "dev_addr", "galley serve takes --hostname and --port",
            "pages", "MkDocs calls it nav",
            "google_analytics", "load the script with extra_javascript",
            "galley", "it belongs under extra");

    /** The keys below {@code extra} that Material shows. Any other is the site's own data. */
    private static final List<String> MATERIAL_EXTRAS =
            List.of("alternate", "analytics", "consent", "homepage", "social", "status", "version");

    /** The options of supported extensions that change a page, and that Galley does not follow. */
    private static final Map<String, List<String>> EXTENSION_OPTIONS = Map.of(
            "pymdownx.blocks.caption", List.of("auto_level"),
            "pymdownx.magiclink", List.of("custom"),
            "wikilinks", List.of("build_url", "html_class"));

    private IgnoredKeys() {}

    public static void report(MkDocsConfig config) {
        config.root().entries().forEach((key, value) -> {
            if (!KNOWN.contains(key)) {
                value.noteIgnored(HINTS.getOrDefault(key, Suggestions.hint(key, KNOWN)));
            }
        });
        config.extensionOptions()
                .forEach((name, options) -> EXTENSION_OPTIONS
                        .getOrDefault(name, List.of())
                        .forEach(option -> options.get(option).noteIgnored("the pages read as they do without it")));
        YamlValue strict = config.get("strict");
        if (strict.flag(false)) {
            strict.noteIgnored("give --strict to make warnings errors");
        }
        MATERIAL_EXTRAS.forEach(key -> config.get("extra").get(key).noteIgnored("Galley's theme has no such part"));
    }
}
