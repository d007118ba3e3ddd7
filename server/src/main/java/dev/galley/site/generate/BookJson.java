package dev.galley.site.generate;

import dev.galley.book.Book;
import dev.galley.book.ContentsEntry;
import dev.galley.book.UrlScheme;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.Resource;
import dev.galley.site.theme.DocumentContent;
import dev.galley.support.FileNames;
import dev.galley.support.Json;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The content of {@code book.json}: the book as data, for other programs. The manual promises every field. */
public record BookJson(int format, SettingsJson settings, List<EntryJson> contents, List<PageJson> pages) {
    public static final String PATH = "book.json";

    private static final int FORMAT = 1;

    record EntryJson(
            String kind,
            String title,
            @Nullable String number,
            @Nullable String url,
            List<EntryJson> children) {}

    record PageJson(String url, String source, String title, boolean listed, List<HeadingJson> headings) {}

    record HeadingJson(int level, String id, String text) {}

    static BookJson of(Book book, List<LinkedPage> pages) {
        return new BookJson(
                FORMAT,
                SettingsJson.of(book),
                entries(book.contents().entries(), book.urls()),
                pages.stream().map(page -> page(page, book)).toList());
    }

    Resource resource() {
        return new Resource.Generated(Json.indented(this));
    }

    private static List<EntryJson> entries(List<ContentsEntry> entries, UrlScheme urls) {
        return entries.stream().map(entry -> entry(entry, urls)).toList();
    }

    private static EntryJson entry(ContentsEntry entry, UrlScheme urls) {
        String kind;
        String url = null;
        if (entry.target() instanceof ContentsEntry.Chapter chapter) {
            kind = "chapter";
            url = urls.pageHref(chapter.path());
        } else if (entry.target() instanceof ContentsEntry.Link link) {
            kind = "link";
            url = link.href();
        } else {
            kind = ((ContentsEntry.Label) entry.target()).name().toLowerCase(Locale.ROOT);
        }
        String number = entry.number().isEmpty() ? null : entry.number();
        return new EntryJson(kind, entry.title().text(), number, url, entries(entry.children(), urls));
    }

    private static PageJson page(LinkedPage page, Book book) {
        return new PageJson(
                book.urls().pageHref(page.path()),
                FileNames.relative(book.root(), page.file()),
                DocumentContent.titleOf(page, book),
                book.contents().chapter(page.file()).isPresent(),
                page.page().headings().stream()
                        .map(heading -> new HeadingJson(heading.level(), heading.id(), heading.text()))
                        .toList());
    }
}
