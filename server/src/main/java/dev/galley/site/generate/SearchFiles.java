package dev.galley.site.generate;

import dev.galley.book.Book;
import dev.galley.book.ContentsEntry;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.text.FrontMatter;
import dev.galley.page.model.PageBody;
import dev.galley.search.SearchIndexer;
import dev.galley.search.SearchablePage;
import dev.galley.site.content.Bundles;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.Resource;
import dev.galley.site.resource.SiteFile;
import dev.galley.site.resource.SitePaths;
import dev.galley.site.theme.DocumentContent;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Chooses the pages that the search indexes, and places the index's files in the site. */
public record SearchFiles(Book book) {

    private static final String FOLDER = Bundles.FOLDER + "search/";

    /** The index's files, by site path. Nothing is indexed until the content of a file is asked for. */
    Map<String, SiteFile> of(List<LinkedPage> pages, SearchIndexer indexer) {
        Map<String, SiteFile> files = new HashMap<>();
        if (book.settings().search().enable()) {
            List<LinkedPage> chosen = pages.stream().filter(this::isSearched).toList();
            indexer.index(
                            chosen.size(),
                            () -> toSearchable(chosen),
                            book.settings().search())
                    .files()
                    .forEach((name, text) ->
                            files.put(FOLDER + name, SiteFile.generated(() -> new Resource.Streamed(text.get()))));
        }
        return files;
    }

    private List<SearchablePage> toSearchable(List<LinkedPage> pages) {
        Map<Path, List<String>> breadcrumbs = new HashMap<>();
        collectBreadcrumbs(book.contents().entries(), List.of(), breadcrumbs);
        return pages.stream()
                .map(page -> toSearchable(page, breadcrumbs.getOrDefault(page.file(), List.of())))
                .toList();
    }

    private static void collectBreadcrumbs(
            List<ContentsEntry> entries, List<String> trail, Map<Path, List<String>> breadcrumbs) {
        for (ContentsEntry entry : entries) {
            if (entry.target() instanceof ContentsEntry.Chapter chapter) {
                breadcrumbs.put(chapter.file(), trail);
            }
            if (!entry.children().isEmpty()) {
                collectBreadcrumbs(entry.children(), append(trail, entry.title().text()), breadcrumbs);
            }
        }
    }

    private SearchablePage toSearchable(LinkedPage page, List<String> breadcrumbs) {
        PageBody body = page.page().body();
        return new SearchablePage(
                book.urls().pageHref(page.path()),
                append(breadcrumbs, DocumentContent.titleOf(page, book)),
                body,
                () -> body.html(slot -> slot instanceof PageBody.Id id ? id.id() : ""));
    }

    private static List<String> append(List<String> trail, String title) {
        return Stream.concat(trail.stream(), Stream.of(title)).toList();
    }

    private boolean isSearched(LinkedPage page) {
        return page.page().failure() == null
                && !page.page()
                        .frontMatter()
                        .getOrDefault(FrontMatter.NOT_SEARCHED, "")
                        .equals("true")
                && book.settings().search().chapters().entrySet().stream()
                        .filter(rule -> covers(rule.getKey(), page))
                        .max(Comparator.comparingInt(
                                rule -> normalizeRule(rule.getKey()).length()))
                        .map(Map.Entry::getValue)
                        .orElse(true);
    }

    private boolean covers(String rule, LinkedPage page) {
        return (FileNames.relative(book.layout().src(), page.file()) + "/").startsWith(normalizeRule(rule));
    }

    /** The rule's path with a trailing slash, or empty if the rule covers the whole of {@code src}. */
    private static String normalizeRule(String rule) {
        return SitePaths.resolve("", rule.replace('\\', '/') + "/").orElse(rule + "/");
    }

    /**
     * Warns of each rule that names no page. Such a rule is probably mistyped, and leaves in the index a page that was
     * meant to stay out.
     */
    public List<Problem> problems(Collection<LinkedPage> pages) {
        return book.settings().search().chapters().keySet().stream()
                .filter(rule -> pages.stream().noneMatch(page -> covers(rule, page)))
                .map(rule -> new Location(book.names().settingsFile(), 0)
                        .warning(book.names().searchChaptersKey() + " names no chapter: " + rule)
                        .withHint("give a file or folder, from the source folder"))
                .toList();
    }
}
