package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.page.PageRenderer;
import dev.galley.page.model.RenderedPage;
import dev.galley.preprocess.PreprocessedChapters;
import dev.galley.preprocess.PreprocessorChain;
import dev.galley.preprocess.PreprocessorLauncher;
import dev.galley.run.CodeRunner;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedCache;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The book's own programs: its code blocks and its preprocessors. */
public final class BookExecution {
    private final CodeRunner runner;
    private final CodeRunner savedOnly;
    private final TrackedCache<Book, PreprocessorChain.Result> preprocessed;
    private final PreprocessedChapters rewrites = new PreprocessedChapters();
    private volatile Predicate<Path> mayRun = page -> true;
    private volatile Runnable listener = () -> {};

    BookExecution(SourceTree tree, SiteOptions options) {
        this.runner =
                new CodeRunner(tree, options.mode(), options.rerun(), options.environment(), () -> listener.run());
        this.savedOnly = new CodeRunner(tree, CodeRunner.Mode.SAVED, false, Map.of(), () -> {});
        PreprocessorLauncher launcher =
                options.mode() == CodeRunner.Mode.SAVED ? null : new PreprocessorLauncher(options.environment());
        this.preprocessed = new TrackedCache<>(tree, (book, reader) -> PreprocessorChain.run(book, launcher, reader));
    }

    /** The book as its preprocessors leave it. They run again only if something that they were given has changed. */
    Book preprocess(Book book) {
        preprocessed.retain(Set.of(book));
        PreprocessorChain.Result result = preprocessed.get(book);
        rewrites.replace(result.rewrites());
        return result.book();
    }

    RenderedPage render(PageRenderer pipeline, Path file, TrackedReader reader) {
        return pipeline.render(file, rewrites.of(file, reader), mayRun.test(file) ? runner : savedOnly, reader);
    }

    void retain(Set<Path> pages) {
        runner.retain(pages);
        rewrites.retain(pages);
    }

    /** Pages that are rendered from now on show their saved outputs, unless their file is among {@code pages}. */
    public void runOnly(Predicate<Path> pages) {
        mayRun = pages;
    }

    /** {@code onOutput} is called when a new site would show more output. It must not block. */
    public void listen(Runnable onOutput) {
        listener = onOutput;
    }

    /** These pages run before all others. */
    public void prefer(Set<Path> pages) {
        runner.prefer(pages);
    }

    /** True until after the listener has been told of the last output. */
    public boolean busy() {
        return runner.busy();
    }

    public void awaitIdle() throws InterruptedException {
        runner.awaitIdle();
    }

    void stop() {
        runner.close();
    }
}
