package dev.galley.format.booktoml;

import dev.galley.book.settings.Labels;
import dev.galley.book.settings.PreprocessorSettings;
import dev.galley.book.settings.Settings;
import dev.galley.run.program.NimSettings;
import dev.galley.source.TrackedReader;
import dev.galley.support.Glob;
import dev.galley.support.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Turns the tables of {@code book.toml} into {@link Settings}. Every key that is not read here gets a warning. */
final class SettingsReader {
    private static final Set<String> RIGHT_TO_LEFT_LANGUAGES = Set.of(
            "ae", "ar", "ara", "arc", "ave", "egy", "fa", "fas", "he", "heb", "ku", "kur", "nqo", "pal", "per", "phn",
            "ps", "pus", "sam", "syc", "syr", "ur", "urd", "yi", "yid");

    private final SettingsTable toml;
    private final SettingsTable html;
    private final SettingsTable galley;
    private final SettingsTable preprocessors;
    private final TrackedReader reader;

    private SettingsReader(SettingsTable toml, TrackedReader reader) {
        this.toml = toml;
        this.html = toml.table("output").table("html");
        this.galley = toml.table("galley");
        this.preprocessors = toml.table("preprocessor");
        this.reader = reader;
    }

    /** @param inFile the settings before any variable has changed them */
    static Settings read(SettingsTable toml, SettingsTable inFile, boolean readable, TrackedReader reader) {
        Settings settings = new SettingsReader(toml, reader).settings(inFile, readable);
        UnsupportedSettings.report(toml);
        toml.noteUnreadKeys();
        return settings;
    }

    /** A book can turn off mdBook's default preprocessors, and then turn one back on by giving it a table. */
    static boolean runsDefaultPreprocessor(SettingsTable toml, String name) {
        return toml.table("build").flag("use-default-preprocessors", true)
                || toml.table("preprocessor").has(name);
    }

    private Settings settings(SettingsTable inFile, boolean readable) {
        boolean expandsDirectives = runsDefaultPreprocessor(toml, PreprocessorSettings.LINKS);
        Settings.About about = about(toml.table("book"));
        Settings.Theme theme = ThemeSettingsReader.read(toml, reader);
        Settings.Hosting hosting =
                HostingReader.read(html, inFile.table("output").table("html"));
        return new Settings(
                about,
                toml.table("book").file("src").orElse(null),
                toml.table("build")
                        .file("build-dir")
                        .map(Settings.FileSetting::file)
                        .orElse(reader.root().resolve("book")),
                SyntaxOptionsReader.read(toml, expandsDirectives, reader),
                StandInReader.extensions(toml),
                TypesettingReader.read(toml, reader),
                blocks(),
                theme,
                labels(about.language()),
                search(html.table("search")),
                hosting,
                PreprocessorSettingsReader.read(toml),
                BackendSettingsReader.read(toml),
                RustSettingsReader.read(toml),
                LanguageSettingsReader.read(galley.table("run")),
                galley.flag("nim-chapters", false) ? nim(about, theme, hosting) : null,
                excludePatterns().stream().map(Glob::new).toList(),
                galley.texts("keep").stream().map(Glob::new).toList(),
                readable);
    }

    /** The format, which finds the source folder and reads the contents, puts them in. */
    private NimSettings nim(Settings.About about, Settings.Theme theme, Settings.Hosting hosting) {
        Map<String, String> config = Map.of(
                "title", about.title(),
                "description", about.description(),
                "language", about.language(),
                "default_theme", theme.scheme(),
                "preferred_dark_theme", theme.darkScheme(),
                "git_repository_url", hosting.repositoryUrl(),
                "git_repository_icon", hosting.repositoryIcon());
        return new NimSettings(reader.root(), reader.root(), new TreeMap<>(config), List.of());
    }

    /** A value of the wrong type is an error, but its patterns still apply, so that no excluded file is published. */
    private List<String> excludePatterns() {
        List<String> patterns = galley.texts("exclude");
        Object written = galley.values().get("exclude");
        return written instanceof String text
                ? Glob.splitList(text.replaceFirst(",+$", ""))
                : patterns.isEmpty() && written != null ? InvalidTomlFallback.stringsIn(Json.write(written)) : patterns;
    }

    private static Settings.About about(SettingsTable book) {
        String language = book.text("language", "en");
        boolean rightToLeft = RIGHT_TO_LEFT_LANGUAGES.contains(language.split("[-_]", -1)[0].toLowerCase(Locale.ROOT));
        return new Settings.About(
                book.text("title", ""),
                book.text("description", ""),
                book.texts("authors"),
                language,
                book.choice("text-direction", List.of("ltr", "rtl"), rightToLeft ? "rtl" : "ltr"));
    }

    private Labels labels(String language) {
        SettingsTable table = galley.table("labels");
        Map<String, String> texts = new TreeMap<>();
        Labels.forLanguage(language).texts().forEach((key, translated) -> texts.put(key, table.text(key, translated)));
        return new Labels(texts);
    }

    private Settings.Blocks blocks() {
        SettingsTable hidden = html.table("code").table("hidelines");
        Map<String, String> prefixes = new TreeMap<>();
        hidden.keys().forEach(language -> prefixes.put(language, hidden.text(language, "")));
        return new Settings.Blocks(
                galley.flag("linenos", Settings.Blocks.DEFAULT.lineNumbers()),
                prefixes,
                preprocessors.table("toc").number("max-level", Settings.Blocks.DEFAULT.tocDepth() + 1) - 1);
    }

    private static Settings.Search search(SettingsTable search) {
        Settings.Search defaults = Settings.Search.DEFAULT;
        SettingsTable chapter = search.table("chapter");
        Map<String, Boolean> chapters = new TreeMap<>();
        chapter.keys().forEach(path -> chapters.put(path, chapter.table(path).flag("enable", true)));
        return new Settings.Search(
                search.flag("enable", defaults.enable()),
                search.number("limit-results", defaults.limitResults()),
                search.number("teaser-word-count", defaults.teaserWordCount()),
                search.flag("use-boolean-and", defaults.useBooleanAnd()),
                search.number("boost-title", defaults.boostTitle()),
                search.number("boost-hierarchy", defaults.boostHierarchy()),
                search.number("boost-paragraph", defaults.boostParagraph()),
                search.flag("expand", defaults.expand()),
                search.number("heading-split-level", defaults.headingSplitLevel()),
                chapters);
    }
}
