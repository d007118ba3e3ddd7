package dev.galley.cli.command;

import dev.galley.BuildResult;
import dev.galley.Diagnostic;
import dev.galley.Galley;
import dev.galley.GalleyException;
import dev.galley.GalleyListener;
import dev.galley.cli.option.BookOptions;
import dev.galley.cli.option.BuildOptions;
import dev.galley.cli.option.EnumConverter;
import dev.galley.cli.option.OnlyOption;
import dev.galley.cli.terminal.ExitCode;
import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code galley build}. */
@Command(
        name = "build",
        description = "Exports the book as a static site.",
        footer =
                "%nExample:%n  galley build my-book --dest-dir public"
                        + "%n%nExample, for a MkDocs site or a nimibook book:%n  galley build mkdocs.yml%n  galley build nimib.toml")
public final class BuildCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private BookOptions book = new BookOptions();

    @Mixin
    private BuildOptions build = new BuildOptions();

    @Mixin
    private OnlyOption only = new OnlyOption();

    @Option(
            names = "--output",
            order = 4,
            paramLabel = "NAME",
            description = "Also build this output, into a folder of its name: pdf, or an [output.NAME] backend.")
    private List<String> outputs = new ArrayList<>();

    @Option(
            names = "--format",
            order = 5,
            paramLabel = "FORMAT",
            converter = FormatConverter.class,
            description = "How to print problems: text or github. Default: text.")
    private BuildReport format = BuildReport.TEXT;

    static final class FormatConverter extends EnumConverter<BuildReport> {
        FormatConverter() {
            super(BuildReport.class);
        }
    }

    public BuildCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException, GalleyException {
        long start = System.nanoTime();
        Galley galley = only.applyTo(build.applyTo(book.galley(terminal)));
        outputs.forEach(galley::output);
        GalleyListener listener = format.listener(book.folder(terminal), terminal);
        BuildResult result = galley.listener(listener).build();
        result.diagnostics().forEach(listener::diagnostic);
        if (!result.exported()) {
            terminal.info(BuildSummary.refused(result.diagnostics().stream()
                    .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
                    .count()));
            return ExitCode.BOOK_HAS_ERRORS;
        }
        terminal.info(BuildSummary.exported(
                result.pages(),
                terminal.displayPath(result.destination()),
                start,
                result.filesWritten(),
                result.filesUnchanged(),
                result.filesDeleted()));
        result.failedOutputs().forEach(name -> terminal.info("The output " + name + " failed."));
        return result.failedOutputs().isEmpty() ? ExitCode.OK : ExitCode.BOOK_HAS_ERRORS;
    }
}
