package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.book.Settings;
import dev.galley.book.Urls;
import dev.galley.search.Indexer;
import dev.galley.source.Problem;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The list of what Galley makes for a site, by site path. Nothing is made until it is asked for. */
record Products(Book book, Pages pages, Shell shell, Sidebar sidebar, Indexer indexer) {
    /** What needs no page. */
    Map<String, Supplier<Resource>> ofContents() {
        return Map.of(
                Sidebar.SCRIPT, () -> new Resource.Generated(sidebar.script()),
                Sidebar.PAGE, () -> shell.contents(sidebar));
    }

    /** What belongs to one page: its source, and the files that its code made. */
    Map<String, Supplier<Resource>> of(LinkedPage page) {
        Map<String, Supplier<Resource>> made = new HashMap<>();
        page.page().files().forEach((path, bytes) -> made.put(path, () -> new Resource.Output(bytes)));
        if (SourceScript.isFor(page, book) && !shell.notFound().is(page)) {
            made.put(SourceScript.path(page), () -> SourceScript.of(page, book));
        }
        return made;
    }

    /** Everything. A page or a file of the book takes the place of any but {@code book.json}. */
    Map<String, Supplier<Resource>> all(Collection<LinkedPage> every) {
        NotFoundPage notFound = shell.notFound();
        List<LinkedPage> read =
                every.stream().filter(page -> !notFound.is(page)).toList();
        Settings.Hosting hosting = book.settings().hosting();
        Map<String, Supplier<Resource>> made = new HashMap<>(ofContents());
        every.forEach(page -> made.putAll(of(page)));
        made.putAll(new SearchFiles(book).of(read, indexer));
        if (PrintPage.isIn(book)) {
            made.put(PrintPage.PATH, () -> new PrintPage(book, pages).in(shell));
        }
        if (!notFound.path().isEmpty()) {
            made.put(notFound.path(), () -> shell.page(notFound.exported(pages)));
        }
        if (!hosting.cname().isEmpty()) {
            made.put("CNAME", () -> new Resource.Generated(hosting.cname() + "\n"));
        }
        if (!hosting.siteUrl().isEmpty()) {
            made.put(Sitemap.PATH, () -> Sitemap.of(read, book));
        }
        made.putAll(shell.redirects().files());
        made.put(".nojekyll", () -> new Resource.Generated(""));
        made.put(Urls.HOME, () -> shell.page(Sheet.emptyBook()));
        made.put(BookJson.PATH, () -> new BookJson(book).of(read));
        return made;
    }

    /** The settings and files that have no effect in the site as a whole. */
    List<Problem> problems(Survey survey) {
        return Stream.of(
                        shell.redirects().problems(survey),
                        shell.extras().copies().problems(survey.paths()),
                        new SearchFiles(book).problems(survey.pages().values()),
                        new BookJson(book).problems(survey))
                .flatMap(List::stream)
                .toList();
    }
}
