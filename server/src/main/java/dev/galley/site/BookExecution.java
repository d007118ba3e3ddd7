package dev.galley.site;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Book;
import dev.galley.page.PageRenderer;
import dev.galley.page.model.RenderedPage;
import dev.galley.preprocess.PreprocessedBook;
import dev.galley.preprocess.PreprocessedChapters;
import dev.galley.preprocess.PreprocessorRunner;
import dev.galley.run.CodeRunner;
import dev.galley.run.classpath.ClasspathOptions;
import dev.galley.run.program.ProgramOutput;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedCache;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs the book's own programs: the one that computes its contents, its preprocessors and the code of its pages. */
public final class BookExecution {
    private final CodeRunner runner;

    /** Shows saved outputs without running anything, for the pages that {@link SiteOptions#only} leaves out. */
    private final CodeRunner savedOnly;

    private final PreprocessorRunner preprocessors;
    private final TrackedCache<Book, PreprocessedBook> preprocessed;
    private final PreprocessedChapters chapters = new PreprocessedChapters();
    private final TrackedCache<Book, Optional<Book>> computed;
    private volatile boolean firstLoad = true;
    private volatile @Nullable Path contentsProgram;
    private volatile Runnable outputListener = () -> {};

    BookExecution(SourceTree tree, SiteOptions options, Consumer<String> log) {
        // A checkout that may not run its code may be anyone's branch.
        boolean untrusted = options.safe()
                || (options.blocks() == CodeRunner.Mode.SAVED
                        && tree.roots().omitted().isOfCheckout());
        ClasspathOptions classpath = new ClasspathOptions(options.classpath(), untrusted, log);
        this.runner = new CodeRunner(
                tree, options.blocks(), options.rerun(), options.environment(), classpath, () -> outputListener.run());
        this.savedOnly = new CodeRunner(tree, CodeRunner.Mode.SAVED, false, options.environment(), classpath, () -> {});
        this.preprocessors = new PreprocessorRunner(
                tree.roots(), options.preprocessors(), options.renderer(), options.environment());
        this.preprocessed = new TrackedCache<>(tree, preprocessors::run);
        this.computed = new TrackedCache<>(tree, this::runContentsProgram);
    }

    /**
     * Returns the book with the contents that its program computes, or the book itself if it has no such program. The
     * result is empty while the program runs and has no earlier contents to show.
     */
    Optional<Book> computeContents(Book book, TrackedReader reader) {
        computed.retain(Set.of(book));
        contentsProgram = book.contentsProgram().orElse(null);
        Optional<Book> result = contentsProgram == null ? Optional.of(book) : computed.get(book, reader);
        firstLoad = false;
        return result;
    }

    private Optional<Book> runContentsProgram(Book book, TrackedReader reader) {
        ProgramOutput output = runner.runContentsProgram(
                book.contentsProgram().orElseThrow(),
                requireNonNull(book.settings().nim()),
                firstLoad,
                reader);
        return output.isAwaitingContents() ? Optional.empty() : Optional.of(book.withComputedContents(output, reader));
    }

    /** Returns the book as its preprocessors leave it. They run again only if their input has changed. */
    Book preprocess(Book book, TrackedReader reader) {
        preprocessed.retain(Set.of(book));
        PreprocessedBook result = preprocessed.get(book, reader);
        chapters.replace(result.changedChapters());
        return result.book();
    }

    /** Renders the page from its preprocessed text, and runs its code if {@code mayRun}. */
    RenderedPage render(PageRenderer renderer, Path file, boolean mayRun, TrackedReader reader) {
        return renderer.render(file, chapters.find(file, reader), mayRun ? runner : savedOnly, reader);
    }

    /** Stops the code of every page that is not in {@code pages}. */
    void retain(Set<Path> pages) {
        Set<Path> running = new HashSet<>(pages);
        Optional.ofNullable(contentsProgram).ifPresent(running::add);
        runner.stopAllExcept(running);
        chapters.retain(pages);
    }

    /** {@code listener} is called whenever a newly loaded site would show more output: see {@link CodeRunner}. */
    public void onOutput(Runnable listener) {
        outputListener = listener;
    }

    /** Runs the code of these pages before that of all others. */
    public void prioritize(Set<Path> pages) {
        runner.prioritize(pages);
    }

    /** Whether code is still running, or the listener has yet to finish with the last output. */
    public boolean isBusy() {
        return runner.isBusy();
    }

    public void awaitIdle() throws InterruptedException {
        runner.awaitIdle();
        preprocessors.flush();
    }

    void stop() {
        preprocessors.flush();
        runner.close();
    }
}
