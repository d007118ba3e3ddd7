package dev.galley.site.theme;

import dev.galley.book.Book;
import dev.galley.book.Urls;
import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.page.model.PageBody;
import dev.galley.site.link.LinkedPage;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The 404 page.
 *
 * @param file the book's Markdown file for the page; null if Galley's own text is used
 * @param path the page's site path in an export; empty if the book turns the page off
 */
public record NotFoundPage(Book book, @Nullable Path file, String path) {
    static NotFoundPage of(Book book, TrackedReader reader) {
        Optional<Path> file = book.layout()
                .findNotFoundPage(book.settings().hosting(), reader)
                // A host does not look for the page in a folder of its own.
                .filter(found -> !book.urls().pagePath(found, reader).equals("404/" + Urls.HOME));
        String path = book.settings().hosting().notFound().isEmpty()
                ? ""
                : file.map(found -> book.urls().pagePath(found, reader)).orElse("404.html");
        return new NotFoundPage(book, file.orElse(null), path);
    }

    /**
     * Whether {@code page} serves only as the text of the 404 page. That is not so if its file is the first chapter,
     * which is also the home page.
     */
    public boolean isSourcePage(LinkedPage page) {
        return page.file().equals(file) && !page.file().equals(book.urls().home());
    }

    List<Problem> problems() {
        String written = book.settings().hosting().notFound();
        return file != null || written.isEmpty() || written.equals(Settings.Hosting.DEFAULT.notFound())
                ? List.of()
                : List.of(new Location(book.names().settingsFile(), 0)
                        .warning("cannot read the 404 page " + written + ": no such file")
                        .withHint(book.names().notFoundKey() + " starts from the source folder"));
    }

    /**
     * The page as the preview shows it. Unlike a static host, the preview knows the address that was requested.
     *
     * @param page the rendered {@link #file}, or null for Galley's own text
     */
    public DocumentContent at(String requestedPath, @Nullable LinkedPage page) {
        return page == null
                ? builtIn(requestedPath, null)
                : fromBook(page, requestedPath, page.html(requestedPath), null);
    }

    /** The page as a static host shows it, at any address. {@code page} is as for {@link #at}. */
    public DocumentContent exported(@Nullable LinkedPage page) {
        String base = Urls.escape(book.settings().hosting().sitePath())
                + Urls.encode(path.substring(0, path.lastIndexOf('/') + 1));
        return page == null
                ? builtIn(path, base)
                : fromBook(page, path, page.page().body().html(slot -> fill(slot, page)), base);
    }

    /** Under a {@code <base>}, a bare fragment would lead to the home page. */
    private String fill(PageBody.Slot slot, LinkedPage page) {
        if (slot instanceof PageBody.Link link) {
            String href = page.target(link).href(path);
            return href.startsWith("#") && !link.embedded() ? Urls.href(path, path) + href : href;
        }
        return ((PageBody.Id) slot).id();
    }

    private DocumentContent fromBook(LinkedPage page, String shownAt, String content, @Nullable String base) {
        String name = page.page().frontMatter().getOrDefault("title", label("not-found"));
        return new DocumentContent(DocumentContent.Kind.NOT_FOUND, shownAt, name, content, List.of(page), base);
    }

    private String label(String key) {
        return book.settings().labels().get(key);
    }

    private DocumentContent builtIn(String shownAt, @Nullable String base) {
        String content = DocumentContent.notice(label("not-found"), label("not-found-text"));
        return new DocumentContent(
                DocumentContent.Kind.NOT_FOUND, shownAt, label("not-found"), content, List.of(), base);
    }
}
