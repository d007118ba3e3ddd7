package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.book.Contents;
import dev.galley.book.Urls;
import dev.galley.source.Problem;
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

    /** What Galley makes for the site as a whole. A chapter or an asset at the same path takes its place. */
    private final Map<String, Supplier<Resource>> generated = new HashMap<>();

    private volatile @Nullable Survey survey;

    Site(Book book, List<Problem> bookProblems, Pages pages, Shell shell, Sidebar sidebar, Supplier<Assets> assets) {
        this.book = book;
        this.bookProblems = bookProblems;
        this.pages = pages;
        this.shell = shell;
        this.sidebar = sidebar;
        this.assets = assets;
        generated.put(Sidebar.SCRIPT, () -> new Resource.Generated(sidebar.script()));
        generated.put(Sidebar.PAGE, () -> shell.contents(sidebar));
        generated.put(".nojekyll", () -> new Resource.Generated(""));
        generated.put(Urls.HOME, () -> shell.page(Sheet.emptyBook()));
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
        return chapterAt(path)
                .<Resource>map(chapter -> document(pages.get(chapter.file()), path))
                .or(() -> path.startsWith(Bundles.FOLDER) ? Bundles.find(path) : Optional.empty())
                .or(() -> Optional.ofNullable(shell.extras().files().get(path)))
                .or(() -> survey == null
                        ? Optional.ofNullable(assets.get().files().get(path))
                        : copied(path))
                .or(() -> survey == null ? linkedSoFar(path) : Optional.empty())
                .or(() -> Optional.ofNullable(generated.get(path)).map(Supplier::get))
                .or(() -> copied(path))
                .or(() -> Optional.ofNullable(survey().pages().get(path)).map(page -> document(page, path)));
    }

    /** The page for a path at which there is nothing. */
    public Resource.Document notFound(String path) {
        return shell.page(Sheet.notFound(path));
    }

    private Optional<Contents.Chapter> chapterAt(String path) {
        return path.equals(Urls.HOME)
                ? book.contents().chapter(book.urls().home())
                : book.contents().chapterAt(path);
    }

    private Resource.Document document(LinkedPage page, String shownAt) {
        return shell.page(Sheet.of(page, shownAt, book));
    }

    private Optional<Resource> copied(String path) {
        return Optional.ofNullable(survey().files().get(path));
    }

    /** A page's images are asked for just after it, and should not wait for the rest of the book. */
    private Optional<Resource> linkedSoFar(String path) {
        return pages.soFar().stream()
                .<Resource>flatMap(page -> Stream.ofNullable(page.files().get(path)))
                .findAny();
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
        Map<String, LinkedPage> all = pages.all(parallel, progress);
        Map<String, Resource.Copied> files = new HashMap<>(assets.get().files());
        Set<String> bundles = new HashSet<>(Set.of(Bundles.BASE));
        for (LinkedPage page : all.values()) {
            files.putAll(page.files());
            bundles.addAll(page.page().bundles());
        }
        Set<String> paths = new HashSet<>(all.keySet());
        paths.addAll(files.keySet());
        paths.addAll(generated.keySet());
        paths.addAll(shell.extras().files().keySet());
        paths.addAll(Bundles.all(bundles));
        known = new Survey(all, files, paths);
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
        Findings findings = new Findings();
        findings.add(bookProblems, null);
        findings.add(shell.problems(), null);
        findings.add(assets.get().problems(), null);
        for (LinkedPage page : all.pages().values()) {
            findings.add(Findings.of(page, book), page.path());
            findings.addDeadLinks(page, all.paths());
            findings.addCollisions(page, all, book);
        }
        findings.addDeadEntries(book, all.paths());
        return findings.sorted();
    }
}
