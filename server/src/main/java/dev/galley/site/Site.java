package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.book.TableOfContents;
import dev.galley.book.Urls;
import dev.galley.check.Finding;
import dev.galley.check.SiteChecker;
import dev.galley.diagnostic.Problem;
import dev.galley.search.SearchIndexer;
import dev.galley.site.content.BookAssets;
import dev.galley.site.content.Bundles;
import dev.galley.site.generate.BookJson;
import dev.galley.site.generate.GeneratedFiles;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.Resource;
import dev.galley.site.theme.DocumentContent;
import dev.galley.site.theme.NotFoundPage;
import dev.galley.site.theme.Sidebar;
import dev.galley.site.theme.ThemeRenderer;
import dev.galley.support.Progress;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One state of a book, as a website. Anything in it can be asked for at once, from any thread; only what is needed
 * for the answer is rendered. Paths are site paths: see {@link Urls}.
 */
public final class Site {
    private final Book book;
    private final List<Problem> bookProblems;
    private final SitePages pages;
    private final ThemeRenderer themeRenderer;
    private final Sidebar sidebar;
    private final Supplier<BookAssets> assets;
    private final GeneratedFiles products;

    private volatile @Nullable RenderedSite rendered;

    Site(
            Book book,
            List<Problem> bookProblems,
            SitePages pages,
            ThemeRenderer themeRenderer,
            Sidebar sidebar,
            Supplier<BookAssets> assets,
            SearchIndexer indexer) {
        this.book = book;
        this.bookProblems = bookProblems;
        this.pages = pages;
        this.themeRenderer = themeRenderer;
        this.sidebar = sidebar;
        this.assets = assets;
        this.products = new GeneratedFiles(book, pages, themeRenderer, sidebar, indexer);
    }

    public Book book() {
        return book;
    }

    public Sidebar sidebar() {
        return sidebar;
    }

    /** Whether {@code path} shows a listed chapter, which is found without rendering any other. */
    public boolean isChapter(String path) {
        return chapterAt(path).isPresent();
    }

    /** What is at {@code path}. To say that nothing is, or to find an unlisted page, every page must be rendered. */
    public Optional<Resource> find(String path) {
        if (path.equals(BookJson.PATH)) {
            return made(survey().made(), path);
        }
        return chapterAt(path)
                .<Resource>map(chapter -> document(pages.get(chapter.file()), path))
                .or(() -> path.startsWith(Bundles.FOLDER) ? Bundles.find(path) : Optional.empty())
                .or(() -> made(products.ofContents(), path))
                .or(() -> Optional.ofNullable(themeRenderer.extras().files().get(path)))
                .or(() -> rendered == null ? beforeSurvey(path) : Optional.empty())
                .or(() -> Optional.ofNullable(survey().files().get(path)))
                .or(() -> Optional.ofNullable(survey().pages().get(path)).map(page -> document(page, path)))
                .or(() -> made(survey().made(), path));
    }

    /** The page for a path at which there is nothing. */
    public Resource.Document notFound(String path) {
        return themeRenderer.page(themeRenderer.notFound().at(path, pages));
    }

    /** A page of the preview's own, in the book's theme. {@code content} is HTML. */
    public Resource.Document notice(String path, String title, String content) {
        return themeRenderer.page(DocumentContent.other(path, title, content));
    }

    public LinkedPage page(Path file) {
        return pages.get(file);
    }

    public Optional<LinkedPage> pageAt(String path) {
        return chapterAt(path)
                .map(chapter -> pages.get(chapter.file()))
                .or(() -> Optional.ofNullable(survey().pages().get(path))
                        .filter(page -> !themeRenderer.notFound().is(page)));
    }

    public Resource.Document withContent(LinkedPage page, String shownAt, String content) {
        return themeRenderer.page(new DocumentContent(
                DocumentContent.Kind.CHAPTER, shownAt, DocumentContent.name(page, book), content, List.of(page), null));
    }

    private Optional<TableOfContents.Chapter> chapterAt(String path) {
        return path.equals(Urls.HOME)
                ? book.contents().chapter(book.urls().home())
                : book.contents().chapterAt(path);
    }

    private Resource.Document document(LinkedPage page, String shownAt) {
        NotFoundPage notFound = themeRenderer.notFound();
        return themeRenderer.page(
                notFound.is(page) ? notFound.exported(pages) : DocumentContent.of(page, shownAt, book));
    }

    private static Optional<Resource> made(Map<String, Supplier<Resource>> made, String path) {
        return Optional.ofNullable(made.get(path)).map(Supplier::get);
    }

    /** What a page loads is asked for just after it, and should not wait for the rest of the book. */
    private Optional<Resource> beforeSurvey(String path) {
        boolean own = path.startsWith(Bundles.FOLDER);
        return Optional.<Resource>ofNullable(assets.get().files().get(path))
                .or(() -> pages.soFar().stream()
                        .flatMap(page -> own
                                ? made(products.of(page), path).stream()
                                : Stream.<Resource>ofNullable(page.files().get(path)))
                        .findAny())
                .or(() -> own ? made(themeRenderer.redirects().files(), path) : Optional.empty())
                .or(() -> Optional.ofNullable(
                        themeRenderer.extras().copies().files().get(path)));
    }

    private RenderedSite survey() {
        RenderedSite known = rendered;
        return known != null ? known : survey(false, Progress.NONE);
    }

    /** Renders every page that has not been, on every core if {@code parallel}. */
    public synchronized RenderedSite survey(boolean parallel, Progress progress) {
        RenderedSite known = rendered;
        if (known != null) {
            return known;
        }
        Map<String, LinkedPage> all = pages.all(themeRenderer.notFound().files(), parallel, progress);
        Map<String, Resource.Copied> files =
                new HashMap<>(themeRenderer.extras().copies().files());
        files.putAll(assets.get().files());
        Set<String> bundles = new HashSet<>(Bundles.ofEveryPage(book));
        for (LinkedPage page : all.values()) {
            files.putAll(page.files());
            bundles.addAll(page.page().bundles());
        }
        Set<String> others = new HashSet<>(themeRenderer.extras().files().keySet());
        others.addAll(Bundles.all(bundles));
        known = new RenderedSite(all, files, products.all(all.values()), others, themeRenderer.redirects());
        rendered = known;
        return known;
    }

    /**
     * Everything that is wrong, by file and line. A template that fails only on some pages is reported once one of
     * those has been asked for.
     */
    public List<Finding> findings() {
        RenderedSite all = survey();
        find(Urls.HOME);
        List<Problem> general = Stream.of(bookProblems, themeRenderer.problems(), products.problems(all))
                .flatMap(List::stream)
                .toList();
        return SiteChecker.of(book, general, assets.get(), all);
    }
}
