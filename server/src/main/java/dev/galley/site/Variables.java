package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.book.Contents;
import dev.galley.book.Settings;
import dev.galley.book.Urls;
import dev.galley.source.Json;
import dev.galley.source.Once;
import dev.galley.source.Problem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a document's templates see. It is public: the manual lists every field. */
final class Variables {
    private final Book book;
    private final Extras extras;
    private final Redirects redirects;
    private final Addresses addresses;
    private final Once<Optional<Map<String, Object>>> repository;

    Variables(Book book, Extras extras, Redirects redirects) {
        this.book = book;
        this.extras = extras;
        this.redirects = redirects;
        this.addresses = new Addresses(book);
        this.repository = new Once<>(addresses::repository);
    }

    Map<String, Object> of(Sheet sheet, List<Problem> problems) {
        return Map.of("book", aboutBook(sheet), "page", aboutPage(sheet, problems));
    }

    private Map<String, Object> aboutBook(Sheet sheet) {
        Settings.About about = book.settings().about();
        Settings.Theme theme = book.settings().theme();
        return Json.object(
                "title", book.title(),
                "description", about.description(),
                "authors", about.authors(),
                "language", about.language(),
                "direction", about.direction(),
                "scheme", theme.scheme(),
                "darkScheme", theme.darkScheme(),
                "search", book.settings().search().enable(),
                "outline", theme.outline(),
                "zoom", theme.zoom(),
                "repository", repository.get().orElse(null),
                "print", PrintPage.isIn(book) ? Urls.href(sheet.path(), PrintPage.PATH) : null,
                "favicons",
                        extras.favicons().stream()
                                .map(icon ->
                                        Json.object("href", Urls.href(sheet.path(), icon.path()), "type", icon.type()))
                                .toList());
    }

    private Map<String, Object> aboutPage(Sheet sheet, List<Problem> problems) {
        Optional<LinkedPage> source = sheet.source();
        Optional<LinkedPage> shown = source.filter(page -> sheet.kind() == Sheet.Kind.CHAPTER);
        Optional<Contents.Chapter> chapter =
                shown.flatMap(page -> book.contents().chapter(page.file()));
        Map<String, String> front = source.map(page -> page.page().front()).orElse(Map.of());
        Set<String> bundles = new LinkedHashSet<>(Bundles.ofEveryPage(book));
        sheet.pages().forEach(page -> bundles.addAll(page.page().bundles()));
        List<String> scripts = new ArrayList<>(List.of(Sidebar.SCRIPT));
        scripts.addAll(Bundles.scripts(bundles));
        shown.flatMap(page -> redirects.scriptUrl(page.path())).ifPresent(scripts::add);
        return Json.object(
                "kind", sheet.kind().label(),
                "title",
                        source.map(page -> page.page().windowTitle())
                                .filter(title -> !title.isEmpty())
                                .orElse(title(sheet)),
                "name", sheet.name(),
                "description",
                        front.getOrDefault(
                                "description", book.settings().about().description()),
                "front", front,
                "url", Urls.encode(source.map(LinkedPage::path).orElse(sheet.path())),
                "root", Urls.root(sheet.path()),
                "base", sheet.base(),
                "canonical", shown.flatMap(page -> addresses.full(page.path())).orElse(null),
                "image", shown.flatMap(addresses::image).orElse(null),
                "edit", shown.flatMap(addresses::edit).orElse(null),
                "source",
                        shown.filter(page -> SourceScript.isFor(page, book))
                                .map(page -> SourceScript.href(page, sheet.path()))
                                .orElse(null),
                "content", sheet.content(),
                "previous", neighbour(chapter, -1, sheet),
                "next", neighbour(chapter, 1, sheet),
                "styles", hrefs(Bundles.styles(bundles), extras.styles(), sheet),
                "scripts", hrefs(scripts, extras.scripts(), sheet),
                "problems",
                        problems.stream()
                                .filter(Problem::isError)
                                .distinct()
                                .map(Variables::problem)
                                .toList());
    }

    private String title(Sheet sheet) {
        String title = book.title();
        return title.isEmpty() || title.equals(sheet.name()) ? sheet.name() : sheet.name() + " - " + title;
    }

    private @Nullable Map<String, Object> neighbour(Optional<Contents.Chapter> chapter, int steps, Sheet sheet) {
        return chapter.flatMap(here -> book.contents().beside(here, steps))
                .map(other -> Json.object("title", other.title().text(), "href", Urls.href(sheet.path(), other.path())))
                .orElse(null);
    }

    private static List<String> hrefs(List<String> own, List<Target> extra, Sheet sheet) {
        String root = Urls.root(sheet.path());
        return Stream.concat(
                        own.stream().map(path -> root + path), extra.stream().map(target -> target.href(sheet.path())))
                .toList();
    }

    private static Map<String, Object> problem(Problem problem) {
        return Json.object(
                "location", problem.location().toString(), "message", problem.message(), "hint", problem.hint());
    }
}
