package dev.galley.site.generate;

import dev.galley.book.Book;
import dev.galley.book.ContentsEntry;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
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

/** Gives the search the pages that the book wants searched, and its files their place in the site. */
public record SearchFiles(Book book) {

    private static final String FOLDER = Bundles.FOLDER + "search/";

    /** By site path. Nothing is indexed until one is asked for. */
    Map<String, SiteFile> of(List<LinkedPage> pages, SearchIndexer indexer) {
        Map<String, SiteFile> files = new HashMap<>();
        if (book.settings().search().enable()) {
            List<LinkedPage> chosen = pages.stream().filter(this::isSearched).toList();
            indexer.index(chosen.size(), () -> searched(chosen), book.settings().search())
                    .files()
                    .forEach((name, text) ->
                            files.put(FOLDER + name, SiteFile.generated(() -> new Resource.Streamed(text.get()))));
        }
        return files;
    }

    private List<SearchablePage> searched(List<LinkedPage> pages) {
        Map<Path, List<String>> above = new HashMap<>();
        collect(book.contents().entries(), List.of(), above);
        return pages.stream()
                .map(page -> searched(page, above.getOrDefault(page.file(), List.of())))
                .toList();
    }

    private static void collect(List<ContentsEntry> entries, List<String> trail, Map<Path, List<String>> above) {
        for (ContentsEntry entry : entries) {
            if (entry.target() instanceof ContentsEntry.Chapter chapter) {
                above.put(chapter.file(), trail);
            }
            if (!entry.children().isEmpty()) {
                collect(entry.children(), with(trail, entry.title().text()), above);
            }
        }
    }

    private SearchablePage searched(LinkedPage page, List<String> above) {
        PageBody body = page.page().body();
        return new SearchablePage(
                book.urls().pageHref(page.path()),
                with(above, DocumentContent.titleOf(page, book)),
                body,
                () -> body.html(slot -> slot instanceof PageBody.Id id ? id.id() : ""));
    }

    private static List<String> with(List<String> trail, String title) {
        return Stream.concat(trail.stream(), Stream.of(title)).toList();
    }

    private boolean isSearched(LinkedPage page) {
        return page.page().failure() == null
                && book.settings().search().chapters().entrySet().stream()
                        .filter(rule -> covers(rule.getKey(), page))
                        .max(Comparator.comparingInt(
                                rule -> plain(rule.getKey()).length()))
                        .map(Map.Entry::getValue)
                        .orElse(true);
    }

    private boolean covers(String rule, LinkedPage page) {
        return (FileNames.relative(book.layout().src(), page.file()) + "/").startsWith(plain(rule));
    }

    /** With a final slash, or empty for the whole of {@code src}. */
    private static String plain(String rule) {
        return SitePaths.follow("", rule.replace('\\', '/') + "/").orElse(rule + "/");
    }

    /** A rule that names no page is likely a typing mistake, which leaves in the index what was to stay out. */
    public List<Problem> problems(Collection<LinkedPage> pages) {
        return book.settings().search().chapters().keySet().stream()
                .filter(rule -> pages.stream().noneMatch(page -> covers(rule, page)))
                .map(rule -> new Location(book.names().settingsFile(), 0)
                        .warning(book.names().searchChaptersKey() + " names no chapter: " + rule)
                        .withHint("give a file or folder, from the source folder"))
                .toList();
    }
}
