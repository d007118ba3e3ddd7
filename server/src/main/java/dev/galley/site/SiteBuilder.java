package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.book.Urls;
import dev.galley.diagnostic.Problem;
import dev.galley.page.PageRenderer;
import dev.galley.page.model.PageOptions;
import dev.galley.page.model.RenderedPage;
import dev.galley.search.SearchIndexer;
import dev.galley.site.content.BookAssets;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.theme.Sidebar;
import dev.galley.site.theme.ThemeRenderer;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedCache;
import dev.galley.support.Lazy;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the successive sites of one book, and keeps between them whatever a change has left valid. */
public final class SiteBuilder implements AutoCloseable {
    private final SourceTree tree;
    private final SiteOptions options;
    private final TrackedCache<Path, Book> books;
    private final TrackedCache<Book, BookAssets> assets;
    private final BookExecution programs;
    private final AtomicLong renders = new AtomicLong();
    private final SearchIndexer indexer = new SearchIndexer();

    private @Nullable Book lastGood;
    private @Nullable Rendering rendering;
    private @Nullable Linking linking;
    private @Nullable Sidebar sidebar;

    private record Rendering(PageOptions options, PageRenderer pipeline, TrackedCache<Path, RenderedPage> pages) {}

    private record Linking(Rendering rendering, Urls urls, TrackedCache<Path, LinkedPage> pages) {}

    public SiteBuilder(ReadableRoots roots, SiteOptions options) {
        this.tree = new SourceTree(roots);
        this.options = options;
        this.books = new TrackedCache<>(tree, (root, reader) -> Book.load(reader, options.environment()));
        this.programs = new BookExecution(tree, options);
        this.assets = new TrackedCache<>(tree, BookAssets::of);
    }

    /** The files that the sites are made from. Refresh it with what has changed, then take a new {@link #site}. */
    public SourceTree tree() {
        return tree;
    }

    /** A press for the same book as it is in {@code checkout}, a copy of the work tree or repository around it. */
    public static SiteBuilder within(Path checkout, Path subfolder, List<Path> extra, SiteOptions options) {
        Path root = checkout.resolve(subfolder).normalize();
        return new SiteBuilder(
                new ReadableRoots(
                        root,
                        Stream.concat(Stream.of(root, checkout), extra.stream()).toList()),
                options);
    }

    public SiteOptions options() {
        return options;
    }

    public BookExecution programs() {
        return programs;
    }

    /** How many times a chapter has been rendered. */
    public long renders() {
        return renders.get();
    }

    /** The site as of the last refresh. While the settings or contents are broken, it is the last good book's. */
    public synchronized Site site() {
        Book loaded = books.get(tree.roots().root());
        if (!loaded.hasErrors()) {
            lastGood = loaded;
        }
        Book good = lastGood == null ? loaded : lastGood;
        Book book = programs.preprocess(good);
        List<Problem> problems = loaded.hasErrors() ? loaded.problems() : book.problems();
        assets.retain(Set.of(book));
        if (sidebar == null || !sidebar.isOf(book)) {
            sidebar = new Sidebar(book);
        }
        Linking linked = linking(rendering(book), book.urls());
        SitePages pages = new SitePages(book, linked.pages(), files -> {
            programs.retain(files);
            linked.pages().retain(files);
            linked.rendering().pages().retain(files);
        });
        ThemeRenderer themeRenderer =
                new ThemeRenderer(book, linked.rendering().pipeline().templates(), tree.newReader());
        return new Site(book, problems, pages, themeRenderer, sidebar, new Lazy<>(() -> assets.get(book)), indexer);
    }

    private Rendering rendering(Book book) {
        PageOptions wanted = PageOptions.of(book, options.safe());
        if (rendering == null || !rendering.options().equals(wanted)) {
            PageRenderer pipeline = new PageRenderer(wanted, tree);
            rendering = new Rendering(wanted, pipeline, new TrackedCache<>(tree, (file, reader) -> {
                renders.incrementAndGet();
                return programs.render(pipeline, file, reader);
            }));
        }
        return rendering;
    }

    private Linking linking(Rendering rendered, Urls urls) {
        if (linking == null
                || !linking.rendering().equals(rendered)
                || !linking.urls().equals(urls)) {
            linking = new Linking(
                    rendered,
                    urls,
                    new TrackedCache<>(
                            tree,
                            (file, reader) ->
                                    LinkedPage.of(file, rendered.pages().get(file, reader), urls, reader)));
        }
        return linking;
    }

    /** Ends the book's programs. */
    @Override
    public void close() {
        programs.stop();
    }
}
