package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.book.Urls;
import dev.galley.markdown.Html;
import dev.galley.markdown.Outline;
import dev.galley.source.FileNames;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one document shows inside the theme.
 *
 * @param path the site path at which it is shown
 * @param source the page that it shows; null for what Galley writes itself, such as "not found"
 */
record Sheet(
        String path, String name, String content, @Nullable LinkedPage source) {
    static Sheet of(LinkedPage page, String shownAt, Book book) {
        String name = Optional.ofNullable(page.page().front().get("title"))
                .filter(title -> !title.isEmpty())
                .or(() -> book.contents()
                        .chapter(page.file())
                        .map(chapter -> chapter.title().text()))
                .or(() -> page.page().headings().stream().findFirst().map(Outline.Entry::text))
                .orElseGet(() -> FileNames.withoutExtension(FileNames.name(page.file())));
        return page.page().failure() == null
                ? new Sheet(shownAt, name, page.html(shownAt), page)
                : new Sheet(shownAt, name, notice(name, "This chapter's file is missing or cannot be read."), page);
    }

    static Sheet notFound(String path) {
        String name = "Page not found";
        return new Sheet(
                path, name, notice(name, "There is no page at this address. It may have been moved or deleted."), null);
    }

    static Sheet emptyBook() {
        String name = "No chapters yet";
        return new Sheet(
                Urls.HOME,
                name,
                notice(name, "Add a Markdown file to this book, and list it in SUMMARY.md if there is one."),
                null);
    }

    private static String notice(String heading, String text) {
        return "<h1>" + Html.escape(heading) + "</h1>\n<p>" + Html.escape(text) + "</p>\n";
    }
}
