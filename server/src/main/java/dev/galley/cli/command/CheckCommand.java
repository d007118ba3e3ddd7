package dev.galley.cli.command;

import dev.galley.CheckResult;
import dev.galley.GalleyException;
import dev.galley.cli.option.BookOptions;
import dev.galley.cli.option.DestinationOption;
import dev.galley.cli.option.EnumConverter;
import dev.galley.cli.option.OnlyOption;
import dev.galley.cli.terminal.ExitCode;
import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.UsageException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code galley check}. */
@Command(
        name = "check",
        description = "Reports missing chapters, dead links, broken includes and a stale export.",
        footer = "%nIt runs no code and uses no network. It exits 1 on an error or a dead link."
                + "%n%nExample:%n  galley check my-book --format github")
public final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private BookOptions options = new BookOptions();

    @Mixin
    private DestinationOption destination = new DestinationOption();

    @Option(
            names = "--format",
            order = 2,
            paramLabel = "FORMAT",
            converter = FormatConverter.class,
            description = "text, json or github. Default: text.")
    private CheckReport format = CheckReport.TEXT;

    @Option(names = "--strict", order = 3, description = "Treat warnings as errors.")
    private boolean strict;

    @Mixin
    private OnlyOption only = new OnlyOption();

    static final class FormatConverter extends EnumConverter<CheckReport> {
        FormatConverter() {
            super(CheckReport.class);
        }
    }

    public CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException, GalleyException {
        CheckResult result = only.applyTo(destination.applyTo(options.galley(terminal)))
                .strict(strict)
                .check();
        format.print(result, options.folder(terminal), terminal);
        return result.passed() ? ExitCode.OK : ExitCode.BOOK_HAS_ERRORS;
    }
}
