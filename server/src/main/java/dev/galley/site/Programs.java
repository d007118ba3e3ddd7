package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.page.Page;
import dev.galley.page.Pipeline;
import dev.galley.preprocess.Chain;
import dev.galley.preprocess.Launcher;
import dev.galley.preprocess.Rewrites;
import dev.galley.run.Runner;
import dev.galley.source.Memo;
import dev.galley.source.Reads;
import dev.galley.source.SourceTree;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The book's own programs: its code blocks and its preprocessors. */
public final class Programs {
    private final Runner runner;
    private final Runner savedOnly;
    private final Memo<Book, Chain.Result> preprocessed;
    private final Rewrites rewrites = new Rewrites();
    private volatile Predicate<Path> mayRun = page -> true;
    private volatile Runnable listener = () -> {};

    Programs(SourceTree tree, SiteOptions options) {
        this.runner = new Runner(tree, options.mode(), options.rerun(), options.environment(), () -> listener.run());
        this.savedOnly = new Runner(tree, Runner.Mode.SAVED, false, Map.of(), () -> {});
        Launcher launcher = options.mode() == Runner.Mode.SAVED ? null : new Launcher(options.environment());
        this.preprocessed = new Memo<>(tree, (book, reads) -> Chain.run(book, launcher, reads));
    }

    /** The book as its preprocessors leave it. They run again only if something that they were given has changed. */
    Book preprocess(Book book) {
        preprocessed.retain(Set.of(book));
        Chain.Result result = preprocessed.get(book);
        rewrites.replace(result.rewrites());
        return result.book();
    }

    Page render(Pipeline pipeline, Path file, Reads reads) {
        return pipeline.render(file, rewrites.of(file, reads), mayRun.test(file) ? runner : savedOnly, reads);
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
