package dev.galley.site.generate;

import dev.galley.book.Book;
import dev.galley.book.Settings;
import dev.galley.book.Urls;
import dev.galley.diagnostic.Problem;
import dev.galley.search.SearchIndexer;
import dev.galley.site.RenderedSite;
import dev.galley.site.SitePages;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.Resource;
import dev.galley.site.theme.DocumentContent;
import dev.galley.site.theme.NotFoundPage;
import dev.galley.site.theme.Sidebar;
import dev.galley.site.theme.SourceScript;
import dev.galley.site.theme.ThemeRenderer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The list of what Galley makes for a site, by site path. Nothing is made until it is asked for. */
public record GeneratedFiles(
        Book book, SitePages pages, ThemeRenderer themeRenderer, Sidebar sidebar, SearchIndexer indexer) {
    /** What needs no page. */
    public Map<String, Supplier<Resource>> ofContents() {
        return Map.of(
                Sidebar.SCRIPT, () -> new Resource.Generated(sidebar.script()),
                Sidebar.PAGE, () -> themeRenderer.contents(sidebar));
    }

    /** What belongs to one page: its source, and the files that its code made. */
    public Map<String, Supplier<Resource>> of(LinkedPage page) {
        Map<String, Supplier<Resource>> made = new HashMap<>();
        page.page().files().forEach((path, bytes) -> made.put(path, () -> new Resource.Output(bytes)));
        if (SourceScript.isFor(page, book) && !themeRenderer.notFound().is(page)) {
            made.put(SourceScript.path(page), () -> SourceScript.of(page, book));
        }
        return made;
    }

    /** Everything. A page or a file of the book takes the place of any but {@code book.json}. */
    public Map<String, Supplier<Resource>> all(Collection<LinkedPage> every) {
        NotFoundPage notFound = themeRenderer.notFound();
        List<LinkedPage> read =
                every.stream().filter(page -> !notFound.is(page)).toList();
        Settings.Hosting hosting = book.settings().hosting();
        Map<String, Supplier<Resource>> made = new HashMap<>(ofContents());
        every.forEach(page -> made.putAll(of(page)));
        made.putAll(new SearchFiles(book).of(read, indexer));
        if (PrintPage.isIn(book)) {
            made.put(PrintPage.PATH, () -> new PrintPage(book, pages).in(themeRenderer));
        }
        if (!notFound.path().isEmpty()) {
            made.put(notFound.path(), () -> themeRenderer.page(notFound.exported(pages)));
        }
        if (!hosting.cname().isEmpty()) {
            made.put("CNAME", () -> new Resource.Generated(hosting.cname() + "\n"));
        }
        if (!hosting.siteUrl().isEmpty()) {
            made.put(Sitemap.PATH, () -> Sitemap.of(read, book));
        }
        made.putAll(themeRenderer.redirects().files());
        made.put(".nojekyll", () -> new Resource.Generated(""));
        made.put(Urls.HOME, () -> themeRenderer.page(DocumentContent.emptyBook()));
        made.put(BookJson.PATH, () -> new BookJson(book).of(read));
        return made;
    }

    /** The settings and files that have no effect in the site as a whole. */
    public List<Problem> problems(RenderedSite rendered) {
        return Stream.of(
                        themeRenderer.redirects().problems(rendered),
                        themeRenderer.extras().copies().problems(rendered.paths()),
                        new SearchFiles(book).problems(rendered.pages().values()),
                        new BookJson(book).problems(rendered))
                .flatMap(List::stream)
                .toList();
    }
}
