package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.book.Urls;
import dev.galley.page.Page;
import dev.galley.page.PageOptions;
import dev.galley.page.Pipeline;
import dev.galley.search.Indexer;
import dev.galley.source.Bounds;
import dev.galley.source.Memo;
import dev.galley.source.Once;
import dev.galley.source.Problem;
import dev.galley.source.SourceTree;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the successive sites of one book, and keeps between them whatever a change has left valid. */
public final class Press implements AutoCloseable {
    private final SourceTree tree;
    private final SiteOptions options;
    private final Memo<Path, Book> books;
    private final Memo<Book, Assets> assets;
    private final Programs programs;
    private final AtomicLong renders = new AtomicLong();
    private final Indexer indexer = new Indexer();

    private @Nullable Book lastGood;
    private @Nullable Rendering rendering;
    private @Nullable Linking linking;
    private @Nullable Sidebar sidebar;

    private record Rendering(PageOptions options, Pipeline pipeline, Memo<Path, Page> pages) {}

    private record Linking(Rendering rendering, Urls urls, Memo<Path, LinkedPage> pages) {}

    public Press(Bounds bounds, SiteOptions options) {
        this.tree = new SourceTree(bounds);
        this.options = options;
        this.books = new Memo<>(tree, (root, reads) -> Book.load(reads, options.environment()));
        this.programs = new Programs(tree, options);
        this.assets = new Memo<>(tree, Assets::of);
    }

    /** The files that the sites are made from. Refresh it with what has changed, then take a new {@link #site}. */
    public SourceTree tree() {
        return tree;
    }

    /** A press for the same book as it is in {@code checkout}, a copy of the work tree or repository around it. */
    public static Press within(Path checkout, Path subfolder, List<Path> extra, SiteOptions options) {
        Path root = checkout.resolve(subfolder).normalize();
        return new Press(
                new Bounds(
                        root,
                        Stream.concat(Stream.of(root, checkout), extra.stream()).toList()),
                options);
    }

    public SiteOptions options() {
        return options;
    }

    public Programs programs() {
        return programs;
    }

    /** How many times a chapter has been rendered. */
    public long renders() {
        return renders.get();
    }

    /** The site as of the last refresh. While the settings or contents are broken, it is the last good book's. */
    public synchronized Site site() {
        Book loaded = books.get(tree.bounds().root());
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
        Pages pages = new Pages(book, linked.pages(), files -> {
            programs.retain(files);
            linked.pages().retain(files);
            linked.rendering().pages().retain(files);
        });
        Shell shell = new Shell(book, linked.rendering().pipeline().templates(), tree.reads());
        return new Site(book, problems, pages, shell, sidebar, new Once<>(() -> assets.get(book)), indexer);
    }

    private Rendering rendering(Book book) {
        PageOptions wanted = PageOptions.of(book, options.safe());
        if (rendering == null || !rendering.options().equals(wanted)) {
            Pipeline pipeline = new Pipeline(wanted, tree);
            rendering = new Rendering(wanted, pipeline, new Memo<>(tree, (file, reads) -> {
                renders.incrementAndGet();
                return programs.render(pipeline, file, reads);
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
                    new Memo<>(
                            tree,
                            (file, reads) ->
                                    LinkedPage.of(file, rendered.pages().get(file, reads), urls, reads)));
        }
        return linking;
    }

    /** Ends the book's programs. */
    @Override
    public void close() {
        programs.stop();
    }
}
