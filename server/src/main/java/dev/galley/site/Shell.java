package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.book.Contents;
import dev.galley.book.Settings;
import dev.galley.book.Urls;
import dev.galley.page.Templates;
import dev.galley.source.Json;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a sheet into the theme's templates. What it passes to them is public: the manual lists every field. */
final class Shell {
    private final Book book;
    private final Templates.Partial pageTemplate;
    private final Templates.Partial contentsTemplate;
    private final Extras extras;
    private final Set<Problem> templateProblems = ConcurrentHashMap.newKeySet();

    /** Held so that the templates and extra files stay under observation for as long as this site is in use. */
    private final Reads reads;

    Shell(Book book, Templates templates, Reads reads) {
        this.book = book;
        this.reads = reads;
        this.pageTemplate = templates.document("page", reads);
        this.contentsTemplate = templates.document("contents", reads);
        this.extras = new Extras(book, reads);
    }

    Extras extras() {
        return extras;
    }

    /** Those of the extra files, and of the templates as far as they have been used. */
    List<Problem> problems() {
        return Stream.of(extras.problems(), reads.warnings(), templateProblems)
                .flatMap(Collection::stream)
                .toList();
    }

    Resource.Document page(Sheet sheet) {
        return render(pageTemplate, sheet);
    }

    Resource.Document contents(Sidebar sidebar) {
        return render(contentsTemplate, new Sheet(Sidebar.PAGE, "Contents", sidebar.html(), null));
    }

    private Resource.Document render(Templates.Partial template, Sheet sheet) {
        List<Problem> shown = new ArrayList<>(book.problems());
        if (sheet.source() != null) {
            shown.addAll(Findings.of(sheet.source(), book));
        }
        List<Problem> failures = new ArrayList<>();
        String html = template.render(variables(sheet, shown), failures::add);
        if (!failures.isEmpty()) {
            templateProblems.addAll(failures);
            shown.addAll(failures);
            html = template.render(variables(sheet, shown), again -> {});
        }
        return new Resource.Document(html);
    }

    private Map<String, Object> variables(Sheet sheet, List<Problem> problems) {
        Settings.About about = book.settings().about();
        Map<String, Object> aboutBook = Json.object(
                "title", book.title(),
                "description", about.description(),
                "authors", about.authors(),
                "language", about.language(),
                "direction", about.direction());
        return Map.of("book", aboutBook, "page", aboutPage(sheet, problems));
    }

    private Map<String, Object> aboutPage(Sheet sheet, List<Problem> problems) {
        Optional<LinkedPage> source = Optional.ofNullable(sheet.source());
        Optional<Contents.Chapter> chapter =
                source.flatMap(page -> book.contents().chapter(page.file()));
        Map<String, String> front = source.map(page -> page.page().front()).orElse(Map.of());
        List<String> bundles = new ArrayList<>(List.of(Bundles.BASE));
        source.ifPresent(page -> bundles.addAll(page.page().bundles()));
        List<String> scripts = new ArrayList<>(List.of(Sidebar.SCRIPT));
        scripts.addAll(Bundles.scripts(bundles));
        return Json.object(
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
                "content", sheet.content(),
                "previous", neighbour(chapter, -1, sheet),
                "next", neighbour(chapter, 1, sheet),
                "styles", hrefs(Bundles.styles(bundles), extras.styles(), sheet),
                "scripts", hrefs(scripts, extras.scripts(), sheet),
                "problems",
                        problems.stream()
                                .filter(Problem::isError)
                                .map(Shell::problem)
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
