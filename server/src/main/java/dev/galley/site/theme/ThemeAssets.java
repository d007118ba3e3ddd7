package dev.galley.site.theme;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Book;
import dev.galley.book.Href;
import dev.galley.book.UrlScheme;
import dev.galley.book.Urls;
import dev.galley.book.settings.Branding;
import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.page.html.Icons;
import dev.galley.site.link.LinkTarget;
import dev.galley.site.resource.Resource;
import dev.galley.site.resource.SiteFile;
import dev.galley.site.theme.mdbook.ThemeFile;
import dev.galley.site.theme.mdbook.ThemePartials;
import dev.galley.site.theme.mdbook.UnusedThemeFiles;
import dev.galley.site.theme.mdbook.VariablesCss;
import dev.galley.source.FileWalk;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.Fingerprint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a book adds to the theme: stylesheets, scripts, fonts and a favicon. Each has the path that mdBook gives it, so
 * that the relative URLs in the file work. A fingerprint in the query keeps caches from serving an old version.
 */
public final class ThemeAssets {
    private static final List<Favicon> FAVICONS =
            List.of(new Favicon("favicon.svg", "image/svg+xml"), new Favicon("favicon.png", "image/png"));

    /** How a script names a grammar that it builds on. */
    private static final Pattern GRAMMAR_REFERENCE = Pattern.compile(
            "(?:(?:get|require)Language\\(|(?:subLanguage|languageName):)\\s*+\\[?[\"']([\\w+#-]++)[\"']");

    /** The bundle that fits Galley's further colours to those of the book. */
    private static final String OWN_COLOURS = "own-colours";

    private final TrackedReader reader;
    private final Map<String, SiteFile> files = new LinkedHashMap<>();
    private final StylesheetFiles stylesheetFiles;
    private final List<Problem> problems = new ArrayList<>();
    private final List<LinkTarget> styles = new ArrayList<>();
    private final List<LinkTarget> scripts = new ArrayList<>();
    private final List<Favicon> favicons = new ArrayList<>();
    private final Set<String> bundles = new LinkedHashSet<>();
    private final List<String> ownSchemes = new ArrayList<>();
    private final List<LinkTarget> modules = new ArrayList<>();
    private @Nullable LinkTarget logo;

    private ThemeAssets(Book book, TrackedReader reader) {
        this.reader = reader;
        this.stylesheetFiles = new StylesheetFiles(book, reader);
    }

    static ThemeAssets load(Book book, ThemePartials partials, TrackedReader reader) {
        ThemeAssets assets = new ThemeAssets(book, reader);
        Settings.Theme theme = book.settings().theme();
        if (!theme.branding().isEmpty()) {
            assets.addBranding(theme.branding());
            return assets;
        }
        assets.addFavicons(theme.folder());
        if (assets.favicons.isEmpty() && theme.favicon() != null) {
            assets.addFavicon(theme.favicon(), book.urls());
        }
        assets.addColours(theme);
        assets.addFonts(theme.folder());
        assets.addHighlighter(theme);
        theme.styles().forEach(style -> assets.add(style, Urls.sitePath(book.root(), style.file()), true));
        theme.scripts().forEach(script -> assets.add(script, Urls.sitePath(book.root(), script.file()), false));
        assets.addNeedsOf(partials);
        assets.addOwnSchemes(theme, partials);
        assets.noteUnusedFiles(theme.folder());
        return assets;
    }

    private void addBranding(Branding branding) {
        BrandingFiles published = new BrandingFiles(files, stylesheetFiles, problems, reader);
        bundles.addAll(branding.bundles());
        styles.addAll(published.styles(branding));
        scripts.addAll(published.scripts(branding.scripts()));
        modules.addAll(published.scripts(branding.modules()));
        published.link(branding.favicon()).map(Favicon::of).ifPresent(favicons::add);
        logo = published.link(branding.logo()).orElse(null);
        if (branding.logoIcon() != null) {
            bundles.add(Icons.BUNDLE);
        }
    }

    private void addColours(Settings.Theme theme) {
        String path = "css/variables.css";
        ThemeFile.read(theme.folder().resolve(path), reader, problems::add).ifPresent(source -> {
            bundles.add(OWN_COLOURS);
            if (!isListed(source, theme.styles())) {
                ThemeFile file =
                        new ThemeFile(source.file(), source.location(), ThemeFile.withResources(source.text(), path));
                String css = VariablesCss.adapt(file, theme.scheme(), theme.darkScheme(), problems::add);
                styles.add(publish(css, path, file.file()));
                stylesheetFiles.addReferencedFiles(file, path, Problem.Severity.NOTE);
            }
        });
    }

    /** The book's build of highlight.js runs after Galley's, which then takes grammars from both. */
    private void addHighlighter(Settings.Theme theme) {
        String path = "highlight.js";
        ThemeFile.read(theme.folder().resolve(path), reader, problems::add)
                .filter(file -> !isListed(file, theme.scripts()))
                .ifPresent(file -> {
                    bundles.add("highlight");
                    scripts.add(publish(file.text(), path, file.file()));
                });
    }

    private static boolean isListed(ThemeFile file, List<Settings.FileSetting> listed) {
        return listed.stream().anyMatch(setting -> setting.file().equals(file.file()));
    }

    private void addNeedsOf(ThemePartials partials) {
        partials.resources().forEach((name, location) -> {
            if (!files.containsKey(name)) {
                stylesheetFiles.addResource(name, location);
            }
        });
        if (partials.usesIcons()) {
            bundles.add(Icons.BUNDLE);
        }
        if (partials.files().stream().anyMatch(partial -> partial.text().contains("hljs"))) {
            bundles.add("highlight");
        }
    }

    private void addOwnSchemes(Settings.Theme theme, ThemePartials partials) {
        List<String> texts = new ArrayList<>(stylesheetFiles.stylesheets());
        partials.files().forEach(partial -> texts.add(partial.text()));
        OwnSchemes found = OwnSchemes.find(theme, texts, reader);
        ownSchemes.addAll(found.names());
        problems.addAll(found.problems());
        if (!ownSchemes.isEmpty()) {
            bundles.add(OWN_COLOURS);
        }
    }

    private void noteUnusedFiles(Path theme) {
        Set<Path> used = new HashSet<>();
        files.values().forEach(file -> used.add(requireNonNull(file.source())));
        stylesheetFiles.files().values().forEach(copy -> used.add(copy.file()));
        Set<String> loaded = new HashSet<>(files.keySet());
        Stream.concat(styles.stream(), scripts.stream()).forEach(target -> loaded.add(target.href("")));
        problems.addAll(UnusedThemeFiles.notes(theme, used, loaded, reader));
    }

    private void addFavicons(Path theme) {
        for (Favicon icon : FAVICONS) {
            if (stylesheetFiles.add(icon.path(), theme.resolve(icon.path()))) {
                favicons.add(icon);
            }
        }
    }

    private void addFavicon(Settings.Icon icon, UrlScheme urls) {
        Path file = icon.file();
        String path = file == null ? icon.href() : urls.assetPath(file);
        if (file == null || stylesheetFiles.add(path, file)) {
            favicons.add(new Favicon(path, ""));
        }
    }

    private void addFonts(Path theme) {
        Path css = theme.resolve("fonts/fonts.css");
        if (reader.status(css).isFile()) {
            FileWalk walk = FileWalk.all(FileNames.parent(css), name -> true, reader);
            problems.addAll(walk.skipped());
            walk.files().stream()
                    .filter(file -> !file.equals(css))
                    .forEach(file -> stylesheetFiles.add(Urls.sitePath(theme, file), file));
            String name = FileNames.relative(reader.root(), css);
            add(new Settings.FileSetting(css, name, reader.location(css, 0)), Urls.sitePath(theme, css), true);
        }
    }

    private void add(Settings.FileSetting setting, String path, boolean isStyle) {
        List<LinkTarget> targets = isStyle ? styles : scripts;
        if (!isStyle) {
            // Scripts written for mdBook call hljs on every page.
            bundles.add("highlight");
        }
        if (Href.isExternal(setting.written())) {
            targets.add(new LinkTarget.Fixed(setting.written()));
            return;
        }
        try {
            String text = ThemeFile.withResources(reader.text(setting.file()), path);
            targets.add(publish(text, path, setting.file()));
            if (isStyle) {
                ThemeFile file = new ThemeFile(setting.file(), reader.location(setting.file(), 0), text);
                stylesheetFiles.addReferencedFiles(file, path, Problem.Severity.WARNING);
            } else {
                GRAMMAR_REFERENCE.matcher(text).results().forEach(name -> bundles.add("language:" + name.group(1)));
            }
        } catch (UnreadableFileException e) {
            String what = isStyle ? "stylesheet " : "script ";
            problems.add(e.at(setting.location(), "cannot read the " + what + setting.written())
                    .asWarning());
        }
    }

    private LinkTarget publish(String text, String path, Path source) {
        files.put(path, new SiteFile(SiteFile.Role.THEME, source, () -> new Resource.Generated(text)));
        return new LinkTarget.InSite(path, "?v=" + Fingerprint.of(text), source);
    }

    /** The stylesheets and scripts, by site path. */
    public Map<String, SiteFile> files() {
        return files;
    }

    public StylesheetFiles stylesheetFiles() {
        return stylesheetFiles;
    }

    List<Problem> problems() {
        return problems;
    }

    List<LinkTarget> styles() {
        return styles;
    }

    List<LinkTarget> scripts() {
        return scripts;
    }

    List<LinkTarget> modules() {
        return modules;
    }

    Optional<LinkTarget> logo() {
        return Optional.ofNullable(logo);
    }

    /** The bundles that the book's files need on every page. */
    Set<String> bundles() {
        return bundles;
    }

    List<String> ownSchemes() {
        return ownSchemes;
    }

    List<Favicon> favicons() {
        return favicons;
    }
}
