package dev.galley.site.theme;

import dev.galley.book.Book;
import dev.galley.book.Href;
import dev.galley.book.Urls;
import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.site.link.LinkTarget;
import dev.galley.site.resource.Resource;
import dev.galley.site.resource.SiteFile;
import dev.galley.source.FileWalk;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.Fingerprint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a book adds to the theme: stylesheets, scripts, fonts and a favicon. Each has the path that mdBook gives it, so
 * that the relative URLs in the file work. A fingerprint in the query keeps caches from serving an old version.
 */
public final class ThemeAssets {
    private static final List<Favicon> FAVICONS =
            List.of(new Favicon("favicon.svg", "image/svg+xml"), new Favicon("favicon.png", "image/png"));

    /** How mdBook's stylesheets and scripts name a file by its site path. */
    private static final Pattern RESOURCE = Pattern.compile("\\{\\{ resource \"([^\"\n]++)\" }}");

    private final TrackedReader reader;
    private final Map<String, SiteFile> files = new LinkedHashMap<>();
    private final StylesheetFiles stylesheetFiles;
    private final List<Problem> problems = new ArrayList<>();
    private final List<LinkTarget> styles = new ArrayList<>();
    private final List<LinkTarget> scripts = new ArrayList<>();
    private final List<Favicon> favicons = new ArrayList<>();

    record Favicon(String path, String type) {}

    private ThemeAssets(Book book, TrackedReader reader) {
        this.reader = reader;
        this.stylesheetFiles = new StylesheetFiles(book, reader);
    }

    static ThemeAssets load(Book book, TrackedReader reader) {
        ThemeAssets assets = new ThemeAssets(book, reader);
        Settings.Theme theme = book.settings().theme();
        assets.addFavicons(theme.folder());
        assets.addFonts(theme.folder());
        theme.styles().forEach(style -> assets.add(style, Urls.sitePath(book.root(), style.file()), true));
        scriptsOf(book).forEach(script -> assets.add(script, Urls.sitePath(book.root(), script.file()), false));
        return assets;
    }

    static List<Settings.FileSetting> scriptsOf(Book book) {
        return book.settings().theme().scripts();
    }

    private void addFavicons(Path theme) {
        for (Favicon icon : FAVICONS) {
            if (stylesheetFiles.add(icon.path(), theme.resolve(icon.path()))) {
                favicons.add(icon);
            }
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
        if (Href.isExternal(setting.written())) {
            targets.add(new LinkTarget.Fixed(setting.written()));
            return;
        }
        try {
            String text = withResources(reader.text(setting.file()), path);
            files.put(path, new SiteFile(SiteFile.Role.THEME, setting.file(), () -> new Resource.Generated(text)));
            targets.add(new LinkTarget.InSite(path, "?v=" + Fingerprint.of(text), setting.file()));
            if (isStyle) {
                stylesheetFiles.addReferencedFiles(text, path, setting.file());
            }
        } catch (UnreadableFileException e) {
            String what = isStyle ? "stylesheet " : "script ";
            problems.add(e.at(setting.location(), "cannot read the " + what + setting.written())
                    .asWarning());
        }
    }

    private static String withResources(String text, String path) {
        return text.contains("{{ resource ")
                ? RESOURCE.matcher(text).replaceAll(found -> Matcher.quoteReplacement(Urls.href(path, found.group(1))))
                : text;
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

    List<Favicon> favicons() {
        return favicons;
    }
}
