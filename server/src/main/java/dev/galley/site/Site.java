package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.book.Contents;
import dev.galley.book.Urls;
import dev.galley.search.Indexer;
import dev.galley.source.Problem;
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
    private final Pages pages;
    private final Shell shell;
    private final Sidebar sidebar;
    private final Supplier<Assets> assets;
    private final Products products;

    private volatile @Nullable Survey survey;

    Site(
            Book book,
            List<Problem> bookProblems,
            Pages pages,
            Shell shell,
            Sidebar sidebar,
            Supplier<Assets> assets,
            Indexer indexer) {
        this.book = book;
        this.bookProblems = bookProblems;
        this.pages = pages;
        this.shell = shell;
        this.sidebar = sidebar;
        this.assets = assets;
        this.products = new Products(book, pages, shell, sidebar, indexer);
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
                .or(() -> Optional.ofNullable(shell.extras().files().get(path)))
                .or(() -> survey == null ? beforeSurvey(path) : Optional.empty())
                .or(() -> Optional.ofNullable(survey().files().get(path)))
                .or(() -> Optional.ofNullable(survey().pages().get(path)).map(page -> document(page, path)))
                .or(() -> made(survey().made(), path));
    }

    /** The page for a path at which there is nothing. */
    public Resource.Document notFound(String path) {
        return shell.page(shell.notFound().at(path, pages));
    }

    /** A page of the preview's own, in the book's theme. {@code content} is HTML. */
    public Resource.Document notice(String path, String title, String content) {
        return shell.page(Sheet.other(path, title, content));
    }

    LinkedPage page(Path file) {
        return pages.get(file);
    }

    Optional<LinkedPage> pageAt(String path) {
        return chapterAt(path)
                .map(chapter -> pages.get(chapter.file()))
                .or(() -> Optional.ofNullable(survey().pages().get(path))
                        .filter(page -> !shell.notFound().is(page)));
    }

    Resource.Document withContent(LinkedPage page, String shownAt, String content) {
        return shell.page(new Sheet(Sheet.Kind.CHAPTER, shownAt, Sheet.name(page, book), content, List.of(page), null));
    }

    private Optional<Contents.Chapter> chapterAt(String path) {
        return path.equals(Urls.HOME)
                ? book.contents().chapter(book.urls().home())
                : book.contents().chapterAt(path);
    }

    private Resource.Document document(LinkedPage page, String shownAt) {
        NotFoundPage notFound = shell.notFound();
        return shell.page(notFound.is(page) ? notFound.exported(pages) : Sheet.of(page, shownAt, book));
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
                .or(() -> own ? made(shell.redirects().files(), path) : Optional.empty())
                .or(() -> Optional.ofNullable(shell.extras().copies().files().get(path)));
    }

    private Survey survey() {
        Survey known = survey;
        return known != null ? known : survey(false, Progress.NONE);
    }

    /** Renders every page that has not been, on every core if {@code parallel}. */
    public synchronized Survey survey(boolean parallel, Progress progress) {
        Survey known = survey;
        if (known != null) {
            return known;
        }
        Map<String, LinkedPage> all = pages.all(shell.notFound().files(), parallel, progress);
        Map<String, Resource.Copied> files =
                new HashMap<>(shell.extras().copies().files());
        files.putAll(assets.get().files());
        Set<String> bundles = new HashSet<>(Bundles.ofEveryPage(book));
        for (LinkedPage page : all.values()) {
            files.putAll(page.files());
            bundles.addAll(page.page().bundles());
        }
        Set<String> others = new HashSet<>(shell.extras().files().keySet());
        others.addAll(Bundles.all(bundles));
        known = new Survey(all, files, products.all(all.values()), others, shell.redirects());
        survey = known;
        return known;
    }

    /**
     * Everything that is wrong, by file and line. A template that fails only on some pages is reported once one of
     * those has been asked for.
     */
    public List<Finding> findings() {
        Survey all = survey();
        find(Urls.HOME);
        List<Problem> general = Stream.of(bookProblems, shell.problems(), products.problems(all))
                .flatMap(List::stream)
                .toList();
        return Findings.of(book, general, assets.get(), all);
    }
}
