package dev.galley.site.generate;

import dev.galley.book.Book;
import dev.galley.book.Href;
import dev.galley.book.Settings;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.support.FileNames;
import dev.galley.support.Glob;
import dev.galley.support.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The settings that shape the site, defaults included, under their names in {@code book.toml}. Every export holds
 * them, so commands, which may hold secrets, are left out, and so is whatever depends on the machine.
 */
record SettingsJson(Book book) {
    Map<String, Object> all() {
        Settings settings = book.settings();
        Settings.About about = settings.about();
        return Json.object(
                "book",
                        Json.object(
                                "title", book.title(),
                                "description", about.description(),
                                "authors", about.authors(),
                                "language", about.language(),
                                "text-direction", about.direction(),
                                "src", relative(book.layout().src())),
                "build", Json.object("build-dir", relative(settings.buildDir())),
                "output", Json.object("html", html(settings.theme(), settings.syntax(), settings.hosting())),
                "galley",
                        Json.object(
                                "math", settings.syntax().dollarMath(),
                                "linenos", settings.blocks().lineNumbers(),
                                "view-source", settings.theme().viewSource(),
                                "exclude", patterns(settings.exclude()),
                                "keep", patterns(settings.keep())));
    }

    private Map<String, Object> html(Settings.Theme theme, SyntaxOptions syntax, Settings.Hosting hosting) {
        Map<String, String> redirects = new TreeMap<>();
        hosting.redirects().forEach(redirect -> redirects.put(redirect.from(), redirect.to()));
        return Json.object(
                "theme", relative(theme.folder()),
                "default-theme", theme.scheme(),
                "preferred-dark-theme", theme.darkScheme(),
                "smart-punctuation", syntax.smartPunctuation(),
                "definition-lists", syntax.definitionLists(),
                "admonitions", syntax.admonitions(),
                "mathjax-support", syntax.mathJax(),
                "additional-css", files(theme.styles()),
                "additional-js", files(theme.scripts()),
                "no-section-label", !theme.sectionNumbers(),
                "sidebar-header-nav", theme.outline(),
                "zoomable-images", theme.zoom(),
                "git-repository-url", hosting.repositoryUrl(),
                "git-repository-icon", hosting.repositoryIcon(),
                "edit-url-template", hosting.editUrlTemplate(),
                "input-404", hosting.notFound(),
                "site-url", hosting.sitePath(),
                "canonical-site-url", hosting.siteUrl(),
                "cname", hosting.cname(),
                "fold", Json.object("level", theme.openLevels()),
                "print", Json.object("enable", theme.print(), "page-break", theme.pageBreaks()),
                "code", Json.object("hidelines", book.settings().blocks().hiddenLinePrefixes()),
                "search", search(book.settings().search()),
                "redirect", redirects);
    }

    private static Map<String, Object> search(Settings.Search search) {
        Map<String, Object> chapters = new TreeMap<>();
        search.chapters().forEach((path, enable) -> chapters.put(path, Json.object("enable", enable)));
        return Json.object(
                "enable", search.enable(),
                "limit-results", search.limitResults(),
                "teaser-word-count", search.teaserWordCount(),
                "use-boolean-and", search.useBooleanAnd(),
                "boost-title", search.boostTitle(),
                "boost-hierarchy", search.boostHierarchy(),
                "boost-paragraph", search.boostParagraph(),
                "expand", search.expand(),
                "heading-split-level", search.headingSplitLevel(),
                "chapter", chapters);
    }

    private List<String> files(List<Settings.FileSetting> files) {
        return files.stream()
                .map(file -> Href.isExternal(file.written()) ? file.written() : relative(file.file()))
                .toList();
    }

    private static List<String> patterns(List<Glob> globs) {
        return globs.stream().map(Glob::pattern).toList();
    }

    private String relative(Path path) {
        return path.equals(book.root()) ? "." : FileNames.relative(book.root(), path);
    }
}
