package dev.galley.site.theme;

import dev.galley.book.Book;
import dev.galley.book.Settings;
import dev.galley.book.TableOfContents;
import dev.galley.book.Urls;
import dev.galley.diagnostic.Problem;
import dev.galley.site.content.Bundles;
import dev.galley.site.content.Redirects;
import dev.galley.site.generate.PrintPage;
import dev.galley.site.link.LinkTarget;
import dev.galley.site.link.LinkedPage;
import dev.galley.support.Json;
import dev.galley.support.Lazy;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a document's templates see. It is public: the manual lists every field. */
final class TemplateVariables {
    private final Book book;
    private final ThemeAssets themeAssets;
    private final Redirects redirects;
    private final PublicUrls addresses;
    private final Lazy<Optional<Map<String, Object>>> repository;

    TemplateVariables(Book book, ThemeAssets themeAssets, Redirects redirects) {
        this.book = book;
        this.themeAssets = themeAssets;
        this.redirects = redirects;
        this.addresses = new PublicUrls(book);
        this.repository = new Lazy<>(addresses::repository);
    }

    Map<String, Object> of(DocumentContent document, List<Problem> problems) {
        return Map.of("book", aboutBook(document), "page", aboutPage(document, problems));
    }

    private Map<String, Object> aboutBook(DocumentContent document) {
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
                "print", PrintPage.isIn(book) ? Urls.href(document.path(), PrintPage.PATH) : null,
                "favicons",
                        themeAssets.favicons().stream()
                                .map(icon -> Json.object(
                                        "href", Urls.href(document.path(), icon.path()), "type", icon.type()))
                                .toList());
    }

    private Map<String, Object> aboutPage(DocumentContent document, List<Problem> problems) {
        Optional<LinkedPage> source = document.source();
        Optional<LinkedPage> shown = source.filter(page -> document.kind() == DocumentContent.Kind.CHAPTER);
        Optional<TableOfContents.Chapter> chapter =
                shown.flatMap(page -> book.contents().chapter(page.file()));
        Map<String, String> front =
                source.map(page -> page.page().frontMatter()).orElse(Map.of());
        Set<String> bundles = new LinkedHashSet<>(Bundles.ofEveryPage(book));
        document.pages().forEach(page -> bundles.addAll(page.page().bundles()));
        List<String> scripts = new ArrayList<>(List.of(Sidebar.SCRIPT));
        scripts.addAll(Bundles.scripts(bundles));
        shown.flatMap(page -> redirects.scriptUrl(page.path())).ifPresent(scripts::add);
        return Json.object(
                "kind", document.kind().label(),
                "title",
                        source.map(page -> page.page().windowTitle())
                                .filter(title -> !title.isEmpty())
                                .orElse(title(document)),
                "name", document.name(),
                "description",
                        front.getOrDefault(
                                "description", book.settings().about().description()),
                "front", front,
                "url", Urls.encode(source.map(LinkedPage::path).orElse(document.path())),
                "root", Urls.root(document.path()),
                "base", document.base(),
                "canonical", shown.flatMap(page -> addresses.full(page.path())).orElse(null),
                "image", shown.flatMap(addresses::image).orElse(null),
                "edit", shown.flatMap(addresses::edit).orElse(null),
                "source",
                        shown.filter(page -> SourceScript.isFor(page, book))
                                .map(page -> SourceScript.href(page, document.path()))
                                .orElse(null),
                "content", document.content(),
                "previous", neighbour(chapter, -1, document),
                "next", neighbour(chapter, 1, document),
                "styles", hrefs(Bundles.styles(bundles), themeAssets.styles(), document),
                "scripts", hrefs(scripts, themeAssets.scripts(), document),
                "problems",
                        problems.stream()
                                .filter(Problem::isError)
                                .distinct()
                                .map(TemplateVariables::problem)
                                .toList());
    }

    private String title(DocumentContent document) {
        String title = book.title();
        return title.isEmpty() || title.equals(document.name()) ? document.name() : document.name() + " - " + title;
    }

    private @Nullable Map<String, Object> neighbour(
            Optional<TableOfContents.Chapter> chapter, int steps, DocumentContent document) {
        return chapter.flatMap(here -> book.contents().beside(here, steps))
                .map(other ->
                        Json.object("title", other.title().text(), "href", Urls.href(document.path(), other.path())))
                .orElse(null);
    }

    private static List<String> hrefs(List<String> own, List<LinkTarget> extra, DocumentContent document) {
        String root = Urls.root(document.path());
        return Stream.concat(
                        own.stream().map(path -> root + path),
                        extra.stream().map(target -> target.href(document.path())))
                .toList();
    }

    private static Map<String, Object> problem(Problem problem) {
        return Json.object(
                "location", problem.location().toString(), "message", problem.message(), "hint", problem.hint());
    }
}
