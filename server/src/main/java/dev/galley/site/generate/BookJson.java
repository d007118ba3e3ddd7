package dev.galley.site.generate;

import dev.galley.book.Book;
import dev.galley.book.ContentsEntry;
import dev.galley.book.Urls;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.site.RenderedSite;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.Resource;
import dev.galley.site.theme.DocumentContent;
import dev.galley.support.FileNames;
import dev.galley.support.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The book as data, for other programs. Its fields are public: the manual lists them. */
public record BookJson(Book book) {
    public static final String PATH = "book.json";
    private static final int FORMAT = 1;

    Resource of(List<LinkedPage> pages) {
        return new Resource.Generated(Json.indented(Json.object(
                "format", FORMAT,
                "settings", new SettingsJson(book).all(),
                "contents", entries(book.contents().entries()),
                "pages", pages.stream().map(this::page).toList())));
    }

    /** Programs rely on this path, so a file of the book does not take it. */
    List<Problem> problems(RenderedSite rendered) {
        Resource.Copied rival = rendered.files().get(PATH);
        return rival == null
                ? List.of()
                : List.of(new Location(FileNames.relative(book.root(), rival.file()), 0)
                        .warning("left out of the site: Galley writes its own " + PATH)
                        .withHint("rename it, or list it in [galley] exclude"));
    }

    private List<Map<String, Object>> entries(List<ContentsEntry> entries) {
        return entries.stream().map(this::entry).toList();
    }

    private Map<String, Object> entry(ContentsEntry entry) {
        String kind;
        String url = null;
        if (entry.target() instanceof ContentsEntry.Chapter chapter) {
            kind = "chapter";
            url = Urls.encode(chapter.path());
        } else if (entry.target() instanceof ContentsEntry.Link link) {
            kind = "link";
            url = link.href();
        } else {
            kind = ((ContentsEntry.Label) entry.target()).name().toLowerCase(Locale.ROOT);
        }
        return Json.object(
                "kind",
                kind,
                "title",
                entry.title().text(),
                "number",
                entry.number().isEmpty() ? null : entry.number(),
                "url",
                url,
                "children",
                entries(entry.children()));
    }

    private Map<String, Object> page(LinkedPage page) {
        return Json.object(
                "url", Urls.encode(page.path()),
                "source", FileNames.relative(book.root(), page.file()),
                "title", DocumentContent.name(page, book),
                "listed", book.contents().chapter(page.file()).isPresent(),
                "headings",
                        page.page().headings().stream()
                                .map(heading -> Json.object(
                                        "level", heading.level(), "id", heading.id(), "text", heading.text()))
                                .toList());
    }
}
