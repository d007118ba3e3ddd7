package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.book.Settings;
import dev.galley.book.Urls;
import dev.galley.page.Body;
import dev.galley.source.Location;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The page for an address at which there is nothing.
 *
 * @param file the book's own text for it
 * @param path where an export has it; empty if the book wants none
 */
record NotFoundPage(Book book, @Nullable Path file, String path) {
    private static final String NAME = "Page not found";
    private static final String USUAL = "404.md";

    static NotFoundPage of(Book book, Reads reads) {
        Optional<Path> file = book.notFoundPage(reads);
        String path = book.settings().hosting().notFound().isEmpty()
                ? ""
                : file.map(found -> book.urls().page(found, reads)).orElse("404.html");
        return new NotFoundPage(book, file.orElse(null), path);
    }

    List<Path> files() {
        return file == null ? List.of() : List.of(file);
    }

    /** Whether {@code page} is there only as this page's text. The first chapter is also the home page. */
    boolean is(LinkedPage page) {
        return page.file().equals(file) && !page.file().equals(book.urls().home());
    }

    List<Problem> problems() {
        String written = book.settings().hosting().notFound();
        return file != null || written.isEmpty() || written.equals(USUAL)
                ? List.of()
                : List.of(new Location("book.toml", 0)
                        .warning("cannot read the 404 page " + written + ": no such file")
                        .withHint("input-404 starts from the source folder"));
    }

    /** As the preview shows it, which knows the address that was asked for. */
    Sheet at(String asked, Pages pages) {
        if (file == null) {
            return standard(asked, null);
        }
        LinkedPage page = pages.get(file);
        return own(page, asked, page.html(asked), null);
    }

    /** As a host shows it, at any address. */
    Sheet exported(Pages pages) {
        Settings.Hosting hosting = book.settings().hosting();
        String base = hosting.sitePath() + Urls.encode(path.substring(0, path.lastIndexOf('/') + 1));
        if (file == null) {
            return standard(path, base);
        }
        LinkedPage page = pages.get(file);
        return own(page, path, page.page().body().html(slot -> fill(slot, page)), base);
    }

    /** Under a {@code <base>}, a bare fragment would lead to the home page. */
    private String fill(Body.Slot slot, LinkedPage page) {
        if (slot instanceof Body.Link link) {
            String href = page.target(link).href(path);
            return href.startsWith("#") && !link.embedded() ? Urls.href(path, path) + href : href;
        }
        return ((Body.Id) slot).id();
    }

    private static Sheet own(LinkedPage page, String shownAt, String content, @Nullable String base) {
        String name = page.page().front().getOrDefault("title", NAME);
        return new Sheet(Sheet.Kind.NOT_FOUND, shownAt, name, content, List.of(page), base);
    }

    private static Sheet standard(String shownAt, @Nullable String base) {
        String content = Sheet.notice(NAME, "There is no page at this address. It may have been moved or deleted.");
        return new Sheet(Sheet.Kind.NOT_FOUND, shownAt, NAME, content, List.of(), base);
    }
}
