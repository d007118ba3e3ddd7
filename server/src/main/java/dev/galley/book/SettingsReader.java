package dev.galley.book;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.source.TrackedReader;
import dev.galley.support.Glob;
import dev.galley.support.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@link Settings}. Every key that is not read here gets a warning. */
final class SettingsReader {
    private static final Set<String> RIGHT_TO_LEFT = Set.of(
            "ae", "ar", "ara", "arc", "ave", "egy", "fa", "fas", "he", "heb", "ku", "kur", "nqo", "pal", "per", "phn",
            "ps", "pus", "sam", "syc", "syr", "ur", "urd", "yi", "yid");
    private static final List<String> SCHEMES = List.of("light", "rust", "coal", "navy", "ayu");
    private static final Pattern ORIGIN = Pattern.compile("https?://[^/]+");

    private final SettingsTable toml;
    private final SettingsTable html;
    private final SettingsTable galley;
    private final SettingsTable preprocessors;
    private final Path root;

    private SettingsReader(SettingsTable toml, Path root) {
        this.toml = toml;
        this.html = toml.table("output").table("html");
        this.galley = toml.table("galley");
        this.preprocessors = toml.table("preprocessor");
        this.root = root;
    }

    static Settings read(TrackedReader reader, Map<String, String> environment, List<Problem> problems) {
        SettingsFile file = SettingsFile.read(reader, environment, problems);
        SettingsTable toml = file.toml();
        Settings settings = new SettingsReader(toml, reader.root()).settings(file.readable());
        UnsupportedSettings.warn(toml, settings, reader);
        toml.warnOfUnreadKeys();
        return settings;
    }

    private Settings settings(boolean readable) {
        SettingsTable build = toml.table("build");
        boolean defaults = build.flag("use-default-preprocessors", true);
        boolean links = defaults || preprocessors.has(PreprocessorSettings.LINKS);
        return new Settings(
                about(toml.table("book")),
                toml.table("book").file("src").orElse(null),
                folder(build, "build-dir", "book"),
                defaults || preprocessors.has("index"),
                syntax(links),
                blocks(),
                theme(),
                search(html.table("search")),
                hosting(),
                PreprocessorSettings.read(toml, links),
                LanguageSettingsReader.read(galley.table("run")),
                exclusions().stream().map(Glob::new).toList(),
                galley.texts("keep").stream().map(Glob::new).toList(),
                readable);
    }

    private List<String> exclusions() {
        List<String> patterns = galley.texts("exclude");
        Object written = galley.values().get("exclude");
        return written instanceof String text
                ? List.of(text.split(",(?![^{}]*+})"))
                : patterns.isEmpty() && written != null ? InvalidTomlFallback.texts(Json.write(written)) : patterns;
    }

    private Path folder(SettingsTable table, String key, String usual) {
        return table.file(key).map(Settings.FileSetting::file).orElse(root.resolve(usual));
    }

    private static Settings.About about(SettingsTable book) {
        String language = book.text("language", "en");
        boolean rightToLeft = RIGHT_TO_LEFT.contains(language.split("[-_]", -1)[0].toLowerCase(Locale.ROOT));
        return new Settings.About(
                book.text("title", ""),
                book.text("description", ""),
                book.texts("authors"),
                language,
                book.choice("text-direction", List.of("ltr", "rtl"), rightToLeft ? "rtl" : "ltr"));
    }

    private SyntaxOptions syntax(boolean directives) {
        return new SyntaxOptions(
                directives,
                html.flag("smart-punctuation", html.flag("curly-quotes", true)),
                html.flag("definition-lists", true),
                html.flag("admonitions", true),
                galley.flag("math", preprocessors.has("katex")),
                html.flag("mathjax-support", false),
                preprocessors.table("toc").text("marker", "").strip());
    }

    private Settings.Blocks blocks() {
        SettingsTable hidden = html.table("code").table("hidelines");
        Map<String, String> prefixes = new TreeMap<>();
        hidden.keys().forEach(language -> prefixes.put(language, hidden.text(language, "")));
        return new Settings.Blocks(
                galley.flag("linenos", false),
                prefixes,
                preprocessors.table("toc").number("max-level", 4) - 1);
    }

    private Settings.Theme theme() {
        SettingsTable fold = html.table("fold");
        int level = fold.number("level", 0);
        return new Settings.Theme(
                folder(html, "theme", "theme"),
                scheme("default-theme", "light"),
                scheme("preferred-dark-theme", "navy"),
                // Sections start closed unless the book turns folding off or gives a level.
                fold.flag("enable", true) ? level : Limits.MAX_CONTENTS_DEPTH,
                !html.flag("no-section-label", false),
                html.flag("sidebar-header-nav", true),
                html.flag("zoomable-images", true),
                galley.flag("view-source", true),
                html.table("print").flag("enable", true),
                html.table("print").flag("page-break", true),
                html.files("additional-css"),
                html.files("additional-js"));
    }

    private String scheme(String key, String usual) {
        String name = html.text(key, usual).toLowerCase(Locale.ROOT);
        if (!SCHEMES.contains(name)) {
            html.report(html.location(key)
                    .warning("Galley has no colour scheme named " + name + ", and uses " + usual)
                    .withHint("it has " + String.join(", ", SCHEMES)));
            return usual;
        }
        return name;
    }

    private static Settings.Search search(SettingsTable search) {
        SettingsTable chapter = search.table("chapter");
        Map<String, Boolean> chapters = new TreeMap<>();
        chapter.keys().forEach(path -> chapters.put(path, chapter.table(path).flag("enable", true)));
        return new Settings.Search(
                search.flag("enable", true),
                search.number("limit-results", 30),
                search.number("teaser-word-count", 30),
                search.flag("use-boolean-and", false),
                search.number("boost-title", 2),
                search.number("boost-hierarchy", 1),
                search.number("boost-paragraph", 1),
                search.flag("expand", true),
                search.number("heading-split-level", 3),
                chapters);
    }

    private Settings.Hosting hosting() {
        String site = withSlash(html.text("site-url", "/"));
        Matcher origin = ORIGIN.matcher(site);
        boolean full = origin.lookingAt();
        String path = full ? site.substring(origin.end()) : site.startsWith("/") ? site : "/" + site;
        String cname = html.text("cname", "").strip();
        String url = html.text("canonical-site-url", full ? site : cname.isEmpty() ? "" : "https://" + cname + path);
        SettingsTable redirect = html.table("redirect");
        return new Settings.Hosting(
                path,
                url.isEmpty() ? "" : withSlash(url),
                cname,
                html.text("input-404", "404.md"),
                html.text("git-repository-url", ""),
                html.text("git-repository-icon", ""),
                html.text("edit-url-template", ""),
                redirect.keys().stream()
                        .map(from -> new Settings.Redirect(from, redirect.text(from, ""), redirect.location(from)))
                        .toList());
    }

    private static String withSlash(String url) {
        return url.endsWith("/") ? url : url + "/";
    }
}
