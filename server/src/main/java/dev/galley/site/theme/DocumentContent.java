package dev.galley.site.theme;

import dev.galley.book.Book;
import dev.galley.book.Urls;
import dev.galley.markdown.Outline;
import dev.galley.site.link.LinkedPage;
import dev.galley.support.FileNames;
import dev.galley.support.Html;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one document shows inside the theme.
 *
 * @param path the site path at which it is shown
 * @param pages the pages in the document, whose scripts, styles and errors it needs
 * @param base the base URL of the document's relative links; null if they start from the document's own address
 */
public record DocumentContent(
        Kind kind,
        String path,
        String name,
        String content,
        List<LinkedPage> pages,
        @Nullable String base) {
    public enum Kind {
        CHAPTER,
        PRINT,
        NOT_FOUND,
        OTHER;

        String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    static DocumentContent of(LinkedPage page, String shownAt, Book book) {
        String html = page.page().failure() == null
                ? page.html(shownAt)
                : notice(titleOf(page, book), "This chapter's file is missing or cannot be read.");
        return withHtml(page, shownAt, html, book);
    }

    /** {@code page} as a chapter, with {@code html} in place of the page's own HTML. */
    public static DocumentContent withHtml(LinkedPage page, String shownAt, String html, Book book) {
        String content = book.layout().pages().headingFor(page.file(), html) + html;
        return new DocumentContent(Kind.CHAPTER, shownAt, titleOf(page, book), content, List.of(page), null);
    }

    public static DocumentContent other(String path, String name, String content) {
        return new DocumentContent(Kind.OTHER, path, name, content, List.of(), null);
    }

    public static DocumentContent emptyBook(Book book) {
        String name = "No chapters yet";
        return other(
                Urls.HOME,
                name,
                notice(
                        name,
                        "Add a Markdown file to this book, and list it in "
                                + book.names().contentsFile() + " if there is one."));
    }

    /** A page's title: from its front matter, the contents, its first heading or its file's name. */
    public static String titleOf(LinkedPage page, Book book) {
        return Optional.ofNullable(page.page().frontMatter().get("title"))
                .filter(title -> !title.isEmpty())
                .or(() -> book.layout().pages().titleOf(page.file()))
                .or(() -> book.contents()
                        .chapter(page.file())
                        .map(chapter -> chapter.title().text()))
                .or(() -> page.page().headings().stream().findFirst().map(Outline.Entry::text))
                .orElseGet(() -> FileNames.withoutExtension(FileNames.name(page.file())));
    }

    static String notice(String heading, String text) {
        return "<h1>" + Html.escape(heading) + "</h1>\n<p>" + Html.escape(text) + "</p>\n";
    }

    /** The page that the document shows. Empty for the print page, and for a document whose text is Galley's own. */
    Optional<LinkedPage> mainPage() {
        return kind == Kind.PRINT ? Optional.empty() : pages.stream().findFirst();
    }
}
