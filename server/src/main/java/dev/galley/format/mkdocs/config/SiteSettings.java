package dev.galley.format.mkdocs.config;

import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.format.booktoml.BookToml;
import dev.galley.format.booktoml.KeyLocations;
import dev.galley.format.booktoml.TomlFile;
import dev.galley.source.TrackedReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Turns the facts about a site, and Galley's own settings under {@code extra.galley}, into {@link Settings}. */
public final class SiteSettings {
    /** A folder named {@code templates} beside the settings belongs to MkDocs or to the project's code. */
    public static final String TEMPLATES_FOLDER = "galley-templates";

    private SiteSettings() {}

    /** The settings of a site whose theme has the given language. */
    public static Settings read(MkDocsConfig config, String language, TrackedReader reader) {
        if (config.readable() && config.get("site_name").isAbsent()) {
            config.root()
                    .report(config.get("site_name")
                            .location()
                            .note("site_name is not set, which MkDocs requires")
                            .withHint("add a line such as site_name: My site"));
        }
        String author = config.get("site_author").text("");
        List<Problem> problems = new ArrayList<>();
        Settings settings = BookToml.ofGalleyTables(galleyTables(config), reader)
                .with("book.title", config.get("site_name").text(""))
                .with(
                        "book.description",
                        config.get("site_description").text("").strip())
                .with("book.authors", author.isEmpty() ? List.of() : List.of(author))
                .with("book.language", language)
                .with("build.build-dir", config.siteDir().toString())
                .with("build.use-default-preprocessors", false)
                .with("output.html.smart-punctuation", false)
                .with("output.html.definition-lists", false)
                .with("output.html.admonitions", false)
                .with("output.html.mathjax-support", config.extensions().has("pymdownx.arithmatex"))
                .with("output.html.no-section-label", true)
                .with("output.html.search.enable", config.plugins().containsKey("search"))
                .with("output.html.site-url", url(config.get("site_url")))
                .with("output.html.git-repository-url", url(config.get("repo_url")))
                .toSettings(problems);
        problems.forEach(config.root()::report);
        return settings;
    }

    private static String url(YamlValue setting) {
        String url = setting.text("");
        return url.isEmpty() || url.matches("(?s)[\\w+.-]++://[^/].*")
                ? url
                : setting.mismatch("a full URL", "start it with https:// and the host", "");
    }

    private static TomlFile galleyTables(MkDocsConfig config) {
        YamlValue galley = config.get("extra").get("galley");
        Map<List<String>, Location> locations = new HashMap<>();
        locate(galley, List.of("galley"), locations);
        return new TomlFile(
                Map.of("galley", galley.plainMap()),
                new KeyLocations(locations, config.root().location()),
                config.readable(),
                List.of());
    }

    private static void locate(YamlValue value, List<String> key, Map<List<String>, Location> locations) {
        locations.put(key, value.location());
        if (value.isMap()) {
            value.entries()
                    .forEach((name, inner) -> locate(
                            inner, Stream.concat(key.stream(), Stream.of(name)).toList(), locations));
        }
    }
}
