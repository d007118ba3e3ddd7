package dev.galley.check.examples;

import dev.galley.book.Book;
import dev.galley.diagnostic.ActivityLog;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UsageException;
import dev.galley.format.BookFormats;
import dev.galley.page.model.CodeBlockSource;
import dev.galley.preprocess.PreprocessorRunner;
import dev.galley.run.CodeRunner;
import dev.galley.run.FreshRunner;
import dev.galley.run.classpath.BookClasspath;
import dev.galley.run.classpath.ClasspathOptions;
import dev.galley.run.model.CellOutput;
import dev.galley.run.model.CodeCell;
import dev.galley.run.model.JavaSettings;
import dev.galley.run.model.PageScript;
import dev.galley.run.model.ScriptStep;
import dev.galley.run.program.NimSettings;
import dev.galley.site.RenderedSite;
import dev.galley.site.SiteBuilder;
import dev.galley.site.SiteOptions;
import dev.galley.site.link.LinkedPage;
import dev.galley.source.BookFolder;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One test of a book's examples. It first renders the book without running any block, which finds the examples and the
 * pages' errors. It then tests on every core: each Rust example and each program by itself, and the run blocks of each
 * page in order.
 */
public final class BookTester implements AutoCloseable {
    /** The renderer that mdBook names to preprocessors in a test. */
    private static final String RENDERER = "test";

    private final Book book;
    private final TrackedReader reader;
    private final ResultCollector results;
    private final Rustdoc rustdoc;
    private final FreshRunner runner;
    private final BookClasspath classpath;
    private final RustExampleFinder finder;
    private final Set<Problem> problems = ConcurrentHashMap.newKeySet();
    private final List<ParallelTasks.Task> tasks = new ArrayList<>();
    private boolean needsRustdoc;

    private BookTester(
            RenderedSite site, SourceTree tree, TestOptions options, ResultCollector results, ActivityLog log) {
        this.book = site.book();
        this.reader = tree.newReader();
        this.results = results;
        this.rustdoc = new Rustdoc(
                book.root(), book.settings().rust().edition(), options.libraryPaths(), options.environment());
        this.runner = new FreshRunner(tree.roots(), options.environment());
        this.classpath = new BookClasspath(
                tree, options.environment(), new ClasspathOptions(options.classpath(), false, log::info));
        this.finder = new RustExampleFinder(site, reader, problems::add);
    }

    /**
     * Tests the book in {@code folder}. No process or temporary folder is left when this returns or throws.
     *
     * @param progress is told of each example that has been tested
     * @param onPageTested is told of each page with examples, once all of them have been tested
     * @throws UsageException if the options select nothing, or the book needs a rustdoc that the machine lacks
     */
    public static BookTestResult test(
            BookFolder folder,
            TestOptions options,
            ActivityLog log,
            Progress progress,
            Consumer<TestedPage> onPageTested)
            throws UsageException, InterruptedException {
        SiteOptions loading = new SiteOptions(
                CodeRunner.Mode.SKIP,
                PreprocessorRunner.Mode.RUN,
                RENDERER,
                false,
                false,
                List.of(),
                options.environment(),
                BookFormats.ALL,
                options.classpath());
        try (SiteBuilder builder = SiteBuilder.open(folder, loading, log)) {
            RenderedSite site = builder.load().renderAll(true, Progress.NONE);
            ResultCollector results = new ResultCollector(progress, onPageTested);
            try (BookTester tester = new BookTester(site, builder.tree(), options, results, log)) {
                return tester.test(
                        PageSelection.select(site, options), site.site().loadProblems());
            }
        } catch (IOException e) {
            throw new UsageException("cannot prepare a folder for the examples", e);
        }
    }

    private BookTestResult test(List<LinkedPage> pages, List<Problem> loadProblems)
            throws IOException, InterruptedException, UsageException {
        addProblems(loadProblems);
        for (LinkedPage page : pages) {
            plan(page);
        }
        if (needsRustdoc) {
            rustdoc.requireUsable();
        }
        results.reportStart();
        ParallelTasks.run(tasks);
        return new BookTestResult(
                results.pages(), problems.stream().sorted(Problem.ORDER).toList());
    }

    /**
     * Advice and lost text concern the pages as a reader sees them, and are left to a build or a check. An expect fence
     * that checks nothing concerns the test, and a warning about one fails it, because its example may be stale.
     */
    private void addProblems(List<Problem> found) {
        found.stream()
                .filter(problem -> problem.isError()
                        || problem.kind() == Problem.Kind.UNUSED_EXPECT
                        || !(problem.isNote() || problem.kind() == Problem.Kind.LOST_TEXT))
                .map(problem -> problem.kind() == Problem.Kind.UNUSED_EXPECT ? problem.strictly() : problem)
                .forEach(problems::add);
    }

    /** Announces the page's results in the order of its blocks, and adds the tasks that deliver them. */
    private void plan(LinkedPage page) throws InterruptedException {
        addProblems(page.problems(book));
        results.startPage(FileNames.relative(book.root(), page.file()));
        NimSettings nim = book.settings().nim();
        if (nim != null && NimSettings.isProgram(page.file())) {
            planProgram(page.file(), nim);
            return;
        }
        List<CodeCell> cells = page.page().code().cells();
        PageScript script = scriptOf(page.file(), cells);
        Set<Location> brokenIncludes = brokenIncludes(page);
        Map<Integer, Consumer<ExampleResult>> stepResults = new HashMap<>();
        int nextCell = 0;
        for (CodeBlockSource block : page.page().code().blocks()) {
            finder.exampleIn(block, brokenIncludes).ifPresent(this::plan);
            if (nextCell < cells.size() && cells.get(nextCell).fence().equals(block.location())) {
                ScriptStep step = script.steps().get(nextCell++);
                if (!step.runsNothing()) {
                    stepResults.put(step.number(), results.expect());
                }
            }
        }
        if (!script.runsNothing()) {
            tasks.add(() -> runner.run(script, cells, (step, output, time) -> {
                Consumer<ExampleResult> destination = stepResults.get(step.number());
                if (destination == null) {
                    problems.addAll(output.problems());
                } else {
                    destination.accept(resultOf(cells.get(step.number() - 1), output, time, brokenIncludes));
                }
            }));
        }
    }

    private PageScript scriptOf(Path page, List<CodeCell> cells) throws InterruptedException {
        PageScript script = PageScript.of(
                page, cells, book.settings().languages(), book.names().settingsFile(), reader);
        JavaSettings java = script.javaSettings().orElse(null);
        return java == null ? script : script.withClasspath(classpath.await(java, reader));
    }

    /** A page that is a program is one example. It is skipped if its file is missing, which is the page's own error. */
    private void planProgram(Path file, NimSettings nim) {
        Consumer<ExampleResult> destination = results.expect();
        Location location = reader.location(file, 1);
        if (!reader.status(file).isFile()) {
            tasks.add(() -> destination.accept(ExampleResult.of(
                    location, ExampleResult.Kind.RUN, "nim", ExampleResult.Status.SKIPPED, Duration.ZERO)));
            return;
        }
        tasks.add(() -> {
            long start = System.nanoTime();
            List<Problem> found = new ArrayList<>(runner.runProgram(file, nim).problems());
            ExampleResult passed = ExampleResult.of(
                    location,
                    ExampleResult.Kind.RUN,
                    "nim",
                    ExampleResult.Status.PASSED,
                    Duration.ofNanos(System.nanoTime() - start));
            Optional<Problem> failure = found.stream().filter(Problem::isError).findFirst();
            failure.ifPresent(found::remove);
            addProblems(found);
            destination.accept(
                    failure.map(error -> passed.failedWith(error, "")).orElse(passed));
        });
    }

    private void plan(RustExample example) {
        needsRustdoc |= example.needsRustdoc();
        Consumer<ExampleResult> destination = results.expect();
        tasks.add(() -> destination.accept(rustdoc.test(example)));
    }

    private static Set<Location> brokenIncludes(LinkedPage page) {
        return page.page().problems().stream()
                .filter(problem -> problem.isError() && problem.kind() == Problem.Kind.BROKEN_INCLUDE)
                .map(Problem::location)
                .collect(Collectors.toSet());
    }

    private static ExampleResult resultOf(
            CodeCell cell, CellOutput output, Duration time, Set<Location> brokenIncludes) {
        boolean skipped = output.state() == CellOutput.State.MISSING || brokenIncludes.contains(cell.fence());
        ExampleResult result = ExampleResult.of(
                cell.fence(),
                ExampleResult.Kind.RUN,
                cell.language(),
                skipped ? ExampleResult.Status.SKIPPED : ExampleResult.Status.PASSED,
                time);
        return output.problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .map(error -> isInFileOf(cell, error)
                        ? result.failedWith(error, output.output())
                        : result.failedOutsideBlock(error, output.output()))
                .orElse(result);
    }

    private static boolean isInFileOf(CodeCell cell, Problem error) {
        return IntStream.rangeClosed(1, (int) cell.code().lines().count())
                .mapToObj(cell.lines())
                .anyMatch(line -> line.path().equals(error.location().path()));
    }

    @Override
    public void close() {
        runner.close();
        rustdoc.close();
    }
}
