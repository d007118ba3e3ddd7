package dev.galley.site.generate;

import dev.galley.book.Book;
import dev.galley.book.Urls;
import dev.galley.book.settings.Settings;
import dev.galley.search.SearchIndexer;
import dev.galley.site.content.Bundles;
import dev.galley.site.content.MathScript;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.Resource;
import dev.galley.site.resource.SiteFile;
import dev.galley.site.theme.DocumentContent;
import dev.galley.site.theme.LabelsScript;
import dev.galley.site.theme.NotFoundPage;
import dev.galley.site.theme.PublicUrls;
import dev.galley.site.theme.Sidebar;
import dev.galley.site.theme.SourceScript;
import dev.galley.site.theme.ThemeRenderer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lists the files that Galley makes for a site, by site path. No content is made until it is asked for. */
public record GeneratedFiles(Book book, ThemeRenderer theme, SearchIndexer indexer) {
    /** The table of contents, as a script for the sidebar and as a page. */
    public Map<String, SiteFile> contents() {
        return Map.of(
                Sidebar.SCRIPT,
                        new SiteFile(
                                SiteFile.Role.CONTENTS,
                                null,
                                () -> new Resource.Generated(theme.sidebar().script())),
                Sidebar.PAGE, new SiteFile(SiteFile.Role.CONTENTS, null, theme::renderContents));
    }

    /**
     * The files that these pages load: each page's Markdown, the files that its code made, and the scripts for its
     * labels, moved fragments and formulas.
     */
    public Map<String, SiteFile> perPage(Collection<LinkedPage> pages) {
        Map<String, SiteFile> files = new HashMap<>(theme.redirects().scripts());
        LabelsScript.of(book.settings().labels()).ifPresent(script -> files.put(LabelsScript.PATH, script.file()));
        if (MathScript.isFor(bundleNames(pages))) {
            files.put(MathScript.PATH, SiteFile.generated(() -> MathScript.of(book.settings())));
        }
        for (LinkedPage page : pages) {
            page.page()
                    .files()
                    .forEach((path, bytes) -> files.put(path, SiteFile.generated(() -> new Resource.Output(bytes))));
            if (SourceScript.isFor(page, book) && !theme.notFound().isSourcePage(page)) {
                files.put(
                        SourceScript.path(page),
                        new SiteFile(SiteFile.Role.ASSET, page.file(), () -> SourceScript.of(page, book)));
            }
        }
        return files;
    }

    /** The files of every bundle that at least one page loads. */
    public Map<String, SiteFile> bundles(Collection<LinkedPage> pages) {
        Set<String> names = bundleNames(pages);
        if (MathScript.isFor(names)) {
            names.addAll(MathScript.bundlesOnDemand(book.settings()));
        }
        Map<String, SiteFile> files = new HashMap<>();
        Bundles.all(names).forEach(path -> files.put(path, SiteFile.generated(() -> Bundles.resource(path))));
        return files;
    }

    private Set<String> bundleNames(Collection<LinkedPage> pages) {
        Set<String> names = new HashSet<>(theme.commonBundles());
        pages.forEach(page -> names.addAll(page.page().bundles()));
        return names;
    }

    public Map<String, SiteFile> bookJson(Collection<LinkedPage> pages) {
        return Map.of(
                BookJson.PATH,
                SiteFile.generated(
                        () -> BookJson.of(book, withoutNotFound(pages)).resource()));
    }

    /**
     * The other files that are made from the whole book.
     *
     * @param byFile every page, by its file
     */
    public Map<String, SiteFile> siteWide(Collection<LinkedPage> pages, Map<Path, LinkedPage> byFile) {
        List<LinkedPage> readable = withoutNotFound(pages);
        NotFoundPage notFound = theme.notFound();
        Settings.Hosting hosting = book.settings().hosting();
        Map<String, SiteFile> files = new HashMap<>(new SearchFiles(book).of(readable, indexer));
        PublicUrls publicUrls = new PublicUrls(book);
        publicUrls
                .printPage()
                .ifPresent(
                        path -> files.put(path, SiteFile.generated(() -> PrintPage.render(book, path, byFile, theme))));
        if (!notFound.path().isEmpty()) {
            LinkedPage text = notFound.file() == null ? null : byFile.get(notFound.file());
            files.put(notFound.path(), SiteFile.generated(() -> theme.render(notFound.exported(text))));
        }
        if (!hosting.cname().isEmpty()) {
            files.put("CNAME", SiteFile.generated(() -> new Resource.Generated(hosting.cname() + "\n")));
        }
        if (!hosting.siteUrl().isEmpty()) {
            files.putAll(Sitemap.files(
                    hosting.siteUrl(),
                    readable,
                    page -> publicUrls.canonical(page.path()).orElseThrow()));
        }
        files.putAll(theme.redirects().pages());
        files.put(".nojekyll", SiteFile.generated(() -> new Resource.Generated("")));
        files.putIfAbsent(Urls.HOME, SiteFile.generated(() -> theme.render(DocumentContent.emptyBook(book))));
        return files;
    }

    private List<LinkedPage> withoutNotFound(Collection<LinkedPage> pages) {
        return pages.stream()
                .filter(page -> !theme.notFound().isSourcePage(page))
                .toList();
    }
}
