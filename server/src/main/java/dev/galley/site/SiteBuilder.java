package dev.galley.site;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Book;
import dev.galley.book.BookFormat;
import dev.galley.book.FileSelection;
import dev.galley.diagnostic.ActivityLog;
import dev.galley.diagnostic.UsageException;
import dev.galley.page.model.PageOptions;
import dev.galley.page.template.Templates;
import dev.galley.search.SearchIndexer;
import dev.galley.site.content.BookAssets;
import dev.galley.site.theme.ThemeRenderer;
import dev.galley.source.BookFolder;
import dev.galley.source.DependencySet;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedCache;
import dev.galley.source.TrackedReader;
import dev.galley.support.Lazy;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Loads the successive sites of one book, and owns the caches and the running code that they share. */
public final class SiteBuilder implements AutoCloseable {
    private final SourceTree tree;
    private final SiteOptions options;
    private final BookExecution execution;
    private final TrackedCache<Path, Book> books;
    private final TrackedCache<Book, BookAssets> assets;
    private final TrackedCache<ThemeInputs, ThemeRenderer> themes;
    private final SearchIndexer indexer = new SearchIndexer();
    private final AtomicLong renderCount = new AtomicLong();

    // These are guarded by this object's lock.
    private @Nullable Book lastValidBook;
    private @Nullable PageCache pages;
    private @Nullable Site latest;

    private record ThemeInputs(Book book, Templates templates) {}

    public SiteBuilder(ReadableRoots roots, SiteOptions options) {
        this(roots, options, line -> {});
    }

    /** @param log receives a line for the user when the book's code has to wait for another program */
    private SiteBuilder(ReadableRoots roots, SiteOptions options, Consumer<String> log) {
        this.tree = new SourceTree(roots);
        this.options = options;
        this.execution = new BookExecution(tree, options, log);
        this.books =
                new TrackedCache<>(tree, (root, reader) -> Book.load(options.formats(), reader, options.environment()));
        this.assets = new TrackedCache<>(tree, BookAssets::scan);
        this.themes = new TrackedCache<>(
                tree,
                (inputs, reader) -> ThemeRenderer.load(inputs.book(), inputs.templates(), options.safe(), reader));
    }

    /** A builder for the book in the folder that the user named. */
    public static SiteBuilder open(BookFolder folder, SiteOptions options, ActivityLog log) throws UsageException {
        Path root = folder.resolve(folder.folder());
        for (BookFormat format : options.formats()) {
            format.adviceOn(root).ifPresent(log::note);
        }
        return new SiteBuilder(folder.roots(), options, log::info);
    }

    /** The files that the sites are made from. Refresh the tree with what has changed, and then {@link #load} again. */
    public SourceTree tree() {
        return tree;
    }

    public SiteOptions options() {
        return options;
    }

    public BookExecution execution() {
        return execution;
    }

    /** How many times a page has been rendered. */
    public long renderCount() {
        return renderCount.get();
    }

    /**
     * The load phase: reads the settings, the contents and the theme as of the last refresh, and runs the
     * program that computes the contents and the preprocessors. It renders no page. While the settings or contents have
     * errors, the site is that of the last valid book.
     */
    public synchronized Site load() {
        TrackedReader reader = tree.newReader();
        Book read = books.get(tree.roots().root(), reader);
        Book loaded = execution.computeContents(read, reader).orElse(lastValidBook == null ? read : lastValidBook);
        if (!loaded.hasErrors()) {
            lastValidBook = loaded;
        }
        Book book = execution.preprocess(lastValidBook == null ? loaded : lastValidBook, reader);
        pages = pageCacheFor(book);
        ThemeInputs themeInputs = new ThemeInputs(book, pages.templates());
        themes.retain(Set.of(themeInputs));
        assets.retain(Set.of(book));
        SiteFiles files =
                new SiteFiles(book, themes.get(themeInputs, reader), new Lazy<>(() -> assets.get(book)), indexer);
        latest = new Site(files, loaded.hasErrors() ? loaded.problems() : book.problems(), pages, reader);
        return latest;
    }

    private PageCache pageCacheFor(Book book) {
        PageCache.RenderInputs inputs = new PageCache.RenderInputs(
                PageOptions.of(book, options.safe()), FileSelection.of(book, options.only()));
        return pages != null && pages.inputs().equals(inputs)
                ? pages.withUrls(book.urls(), tree)
                : PageCache.empty(inputs, book.urls(), tree, execution, renderCount::incrementAndGet);
    }

    /**
     * Evicts everything that {@code site} does not use: cached pages, their running code, and the record of files that
     * it has not read. Call this after checking the site, because a check reads files too.
     *
     * <p>Nothing is evicted if a newer site has been loaded, because the newer site may need what {@code site} does
     * not.
     */
    public void evictUnused(RenderedSite site) {
        DependencySet dependencies = site.dependencies();
        synchronized (this) {
            if (site.site().equals(latest)) {
                execution.retain(site.pageFiles());
                requireNonNull(pages).retain(site.pageFiles());
                tree.retain(dependencies);
            }
        }
    }

    /** Stops the book's programs. */
    @Override
    public void close() {
        execution.stop();
    }
}
