package dev.galley.site.generate;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.galley.book.Book;
import dev.galley.book.Href;
import dev.galley.book.settings.Settings;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.support.FileNames;
import dev.galley.support.Glob;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The settings in {@code book.json}, defaults included, under mdBook's names in every format. Every export publishes
 * these settings, so they leave out commands, which may hold secrets, and whatever depends on the machine.
 */
record SettingsJson(BookTable book, BuildTable build, OutputTable output, GalleyTable galley) {
    record BookTable(
            String title,
            String description,
            List<String> authors,
            String language,
            @JsonProperty("text-direction") String textDirection,
            String src) {}

    record BuildTable(@JsonProperty("build-dir") String buildDir) {}

    record OutputTable(HtmlTable html) {}

    record HtmlTable(
            String theme,
            @JsonProperty("default-theme") String defaultTheme,
            @JsonProperty("preferred-dark-theme") String preferredDarkTheme,
            @JsonProperty("smart-punctuation") boolean smartPunctuation,
            @JsonProperty("definition-lists") boolean definitionLists,
            boolean admonitions,
            @JsonProperty("mathjax-support") boolean mathjaxSupport,
            @JsonProperty("additional-css") List<String> additionalCss,
            @JsonProperty("additional-js") List<String> additionalJs,
            @JsonProperty("no-section-label") boolean noSectionLabel,
            @JsonProperty("sidebar-header-nav") boolean sidebarHeaderNav,
            @JsonProperty("zoomable-images") boolean zoomableImages,
            @JsonProperty("git-repository-url") String gitRepositoryUrl,
            @JsonProperty("git-repository-icon") String gitRepositoryIcon,
            @JsonProperty("edit-url-template") String editUrlTemplate,
            @JsonProperty("input-404") String input404,
            @JsonProperty("site-url") String siteUrl,
            @JsonProperty("canonical-site-url") String canonicalSiteUrl,
            String cname,
            FoldTable fold,
            PrintTable print,
            CodeTable code,
            SearchTable search,
            Map<String, String> redirect) {}

    record FoldTable(int level) {}

    record PrintTable(
            boolean enable, @JsonProperty("page-break") boolean pageBreak) {}

    record CodeTable(Map<String, String> hidelines) {}

    record SearchTable(
            boolean enable,
            @JsonProperty("limit-results") int limitResults,
            @JsonProperty("teaser-word-count") int teaserWordCount,
            @JsonProperty("use-boolean-and") boolean useBooleanAnd,
            @JsonProperty("boost-title") int boostTitle,
            @JsonProperty("boost-hierarchy") int boostHierarchy,
            @JsonProperty("boost-paragraph") int boostParagraph,
            boolean expand,
            @JsonProperty("heading-split-level") int headingSplitLevel,
            Map<String, ChapterTable> chapter) {}

    record ChapterTable(boolean enable) {}

    record GalleyTable(
            boolean math,
            boolean linenos,
            @JsonProperty("view-source") boolean viewSource,
            List<String> exclude,
            List<String> keep) {}

    static SettingsJson of(Book book) {
        Settings settings = book.settings();
        Settings.About about = settings.about();
        return new SettingsJson(
                new BookTable(
                        book.title(),
                        about.description(),
                        about.authors(),
                        about.language(),
                        about.direction(),
                        relative(book.layout().src(), book)),
                new BuildTable(relative(settings.buildDir(), book)),
                new OutputTable(html(book)),
                new GalleyTable(
                        settings.syntax().dollarMath(),
                        settings.blocks().lineNumbers(),
                        settings.theme().viewSource(),
                        patterns(settings.exclude()),
                        patterns(settings.keep())));
    }

    private static HtmlTable html(Book book) {
        Settings.Theme theme = book.settings().theme();
        SyntaxOptions syntax = book.settings().syntax();
        Settings.Hosting hosting = book.settings().hosting();
        Map<String, String> redirects = new TreeMap<>();
        hosting.redirects().forEach(redirect -> redirects.put(redirect.from(), redirect.to()));
        return new HtmlTable(
                relative(theme.folder(), book),
                theme.scheme(),
                theme.darkScheme(),
                syntax.smartPunctuation(),
                syntax.definitionLists(),
                syntax.admonitions(),
                syntax.mathJax(),
                files(theme.styles(), book),
                files(theme.scripts(), book),
                !theme.sectionNumbers(),
                theme.outline(),
                theme.zoom(),
                hosting.repositoryUrl(),
                hosting.repositoryIcon(),
                hosting.editUrlTemplate(),
                hosting.notFound(),
                hosting.sitePath(),
                hosting.siteUrl(),
                hosting.cname(),
                new FoldTable(theme.openLevels()),
                new PrintTable(theme.print(), theme.pageBreaks()),
                new CodeTable(book.settings().blocks().hiddenLinePrefixes()),
                search(book.settings().search()),
                redirects);
    }

    private static SearchTable search(Settings.Search search) {
        Map<String, ChapterTable> chapters = new TreeMap<>();
        search.chapters().forEach((path, enable) -> chapters.put(path, new ChapterTable(enable)));
        return new SearchTable(
                search.enable(),
                search.limitResults(),
                search.teaserWordCount(),
                search.useBooleanAnd(),
                search.boostTitle(),
                search.boostHierarchy(),
                search.boostParagraph(),
                search.expand(),
                search.headingSplitLevel(),
                chapters);
    }

    private static List<String> files(List<Settings.FileSetting> files, Book book) {
        return files.stream()
                .map(file -> Href.isExternal(file.written()) ? file.written() : relative(file.file(), book))
                .toList();
    }

    private static List<String> patterns(List<Glob> globs) {
        return globs.stream().map(Glob::pattern).toList();
    }

    private static String relative(Path path, Book book) {
        return path.equals(book.root()) ? "." : FileNames.relative(book.root(), path);
    }
}
