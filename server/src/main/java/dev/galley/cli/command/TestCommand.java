package dev.galley.cli.command;

import dev.galley.check.examples.BookTestResult;
import dev.galley.check.examples.BookTester;
import dev.galley.check.examples.TestOptions;
import dev.galley.cli.option.BookParameter;
import dev.galley.cli.option.EnumConverter;
import dev.galley.cli.option.OnlyOption;
import dev.galley.cli.terminal.ExitCode;
import dev.galley.cli.terminal.StopSignal;
import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.UsageException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code galley test}. */
@Command(
        name = "test",
        description = "Tests the book's Rust examples with rustdoc, and runs every run block afresh.",
        footer = "%nIt writes nothing. It exits 1 if an example fails or a page has an error."
                + "%n%nExample:%n  galley test my-book -L target/debug/deps --format junit > report.xml")
public final class TestCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private BookParameter book = new BookParameter();

    @Option(
            names = "--format",
            order = 1,
            paramLabel = "FORMAT",
            converter = FormatConverter.class,
            description = "text, json, github or junit. Default: text.")
    private TestReport format = TestReport.TEXT;

    @Option(
            names = {"-c", "--chapter"},
            order = 2,
            paramLabel = "CHAPTER",
            description = "Only the chapter with this title or path.")
    private @Nullable String chapter;

    @Option(
            names = {"-L", "--library-path"},
            order = 3,
            paramLabel = "DIR",
            split = ",",
            description = "Folders with the crates that Rust examples use. May be repeated.")
    private List<Path> libraryPaths = new ArrayList<>();

    @Mixin
    private OnlyOption only = new OnlyOption();

    @Option(
            names = "--allow-read",
            order = 52,
            paramLabel = "DIR",
            description = "Let includes and links reach this folder too.")
    private List<Path> allowRead = new ArrayList<>();

    // These two options exist so that their variables, which may be set for a whole machine, are not ignored.
    @Option(names = "--no-run", hidden = true)
    private boolean noRun;

    @Option(names = "--safe", hidden = true)
    private boolean safe;

    static final class FormatConverter extends EnumConverter<TestReport> {
        FormatConverter() {
            super(TestReport.class);
        }
    }

    public TestCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException {
        if (noRun || safe) {
            throw new UsageException("test runs the book's code, which "
                    + (safe ? "--safe or GALLEY_SAFE" : "--no-run or GALLEY_NO_RUN")
                    + " forbids (galley check runs none)");
        }
        TestOptions options =
                new TestOptions(only.patterns(), chapter, resolveLibraryPaths(), terminal.environment(), List.of());
        BookTestResult result;
        try (StopSignal stop = new StopSignal()) {
            result = stop.unlessStopped(() -> test(options));
        }
        if (result == null) {
            return ExitCode.WRONG_USAGE;
        }
        format.print(result, book.folder(terminal), terminal);
        return result.passed() ? ExitCode.OK : ExitCode.BOOK_HAS_ERRORS;
    }

    private List<Path> resolveLibraryPaths() throws UsageException {
        for (Path given : libraryPaths) {
            if (given.toString().isEmpty()) {
                throw new UsageException("--library-path needs a folder, and was given an empty name");
            }
            if (!Files.isDirectory(terminal.resolve(given))) {
                terminal.warning("--library-path " + given + " is not a folder (it starts from the working folder)");
            }
        }
        return libraryPaths.stream().map(terminal::resolve).toList();
    }

    private BookTestResult test(TestOptions options) throws UsageException {
        try {
            return BookTester.test(
                    book.locate("test", terminal, allowRead),
                    options,
                    terminal,
                    terminal.progress("Testing"),
                    page -> terminal.logProgress(page.summary()));
        } catch (InterruptedException e) {
            throw new UsageException("the test was interrupted");
        }
    }
}
