package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.book.Entry;
import dev.galley.book.Urls;
import dev.galley.source.FileNames;
import dev.galley.source.Json;
import dev.galley.source.Location;
import dev.galley.source.Problem;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The book as data, for other programs. Its fields are public: the manual lists them. */
record BookJson(Book book) {
    static final String PATH = "book.json";
    private static final int FORMAT = 1;

    Resource of(List<LinkedPage> pages) {
        return new Resource.Generated(Json.indented(Json.object(
                "format", FORMAT,
                "settings", new SettingsJson(book).all(),
                "contents", entries(book.contents().entries()),
                "pages", pages.stream().map(this::page).toList())));
    }

    /** Programs rely on this path, so a file of the book does not take it. */
    List<Problem> problems(Survey survey) {
        Resource.Copied rival = survey.files().get(PATH);
        return rival == null
                ? List.of()
                : List.of(new Location(FileNames.relative(book.root(), rival.file()), 0)
                        .warning("left out of the site: Galley writes its own " + PATH)
                        .withHint("rename it, or list it in [galley] exclude"));
    }

    private List<Map<String, Object>> entries(List<Entry> entries) {
        return entries.stream().map(this::entry).toList();
    }

    private Map<String, Object> entry(Entry entry) {
        String kind;
        String url = null;
        if (entry.target() instanceof Entry.Chapter chapter) {
            kind = "chapter";
            url = Urls.encode(chapter.path());
        } else if (entry.target() instanceof Entry.Link link) {
            kind = "link";
            url = link.href();
        } else {
            kind = ((Entry.Label) entry.target()).name().toLowerCase(Locale.ROOT);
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
                "title", Sheet.name(page, book),
                "listed", book.contents().chapter(page.file()).isPresent(),
                "headings",
                        page.page().headings().stream()
                                .map(heading -> Json.object(
                                        "level", heading.level(), "id", heading.id(), "text", heading.text()))
                                .toList());
    }
}
