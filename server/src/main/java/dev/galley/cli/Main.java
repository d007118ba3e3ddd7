package dev.galley.cli;

import dev.galley.GalleyException;
import dev.galley.cli.command.BuildCommand;
import dev.galley.cli.command.CheckCommand;
import dev.galley.cli.command.CleanCommand;
import dev.galley.cli.command.CompletionsCommand;
import dev.galley.cli.command.DumpCommand;
import dev.galley.cli.command.ImportCommand;
import dev.galley.cli.command.InitCommand;
import dev.galley.cli.command.ServeCommand;
import dev.galley.cli.command.TestCommand;
import dev.galley.cli.command.UpdateCommand;
import dev.galley.cli.command.WatchCommand;
import dev.galley.cli.option.EnvironmentDefaults;
import dev.galley.cli.terminal.ExitCode;
import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.UsageException;
import dev.galley.page.PageRenderer;
import dev.galley.support.DaemonThreads;
import dev.galley.support.Faults;
import dev.galley.support.Suggestions;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code galley} command. */
@Command(
        name = "galley",
        description = "Serves a Markdown book live while you write it, and exports it as a static site.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        synopsisSubcommandLabel = "COMMAND")
public final class Main {

    /** In the order of the help. */
    private static final List<String> COMMANDS = List.of(
            "init",
            "serve",
            "build",
            "watch",
            "check",
            "test",
            "clean",
            "dump",
            "update",
            "import",
            "completions",
            "warm-up");

    /** For these commands, a second thread loads the libraries while the first reads the arguments and the contents. */
    private static final List<String> RENDERING_COMMANDS = List.of("serve", "build", "watch", "check", "test", "dump");

    private final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    @Option(
            names = "--verbose",
            scope = ScopeType.INHERIT,
            order = 99,
            description = "Show a stack trace if Galley itself fails.")
    void verbose(boolean verbose) {
        terminal.setVerbose(verbose);
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        // Otherwise picocli looks for Groovy, and loads a converter for each of the JDK's types of date.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        if (args.length > 0 && RENDERING_COMMANDS.contains(args[0])) {
            DaemonThreads.start("load", PageRenderer::loadLibraries);
        }
        System.exit(Utf8Relaunch.isNeeded() ? Utf8Relaunch.run(args) : run(Terminal.ofProcess(), args));
    }

    /** Returns the exit status. A command that runs until it is stopped ends when its thread is interrupted. */
    static int run(Terminal terminal, String... args) {
        AtomicInteger status = new AtomicInteger(ExitCode.INTERNAL_FAULT);
        String[] given = args.length == 0 ? new String[] {"--help"} : args;
        Faults.guard(() -> status.set(commandLine(terminal, given[0]).execute(given)), terminal::fault);
        return status.get();
    }

    /** Reading a command's annotations takes time, so if {@code wanted} names a command, only that one is set up. */
    static CommandLine commandLine(Terminal terminal, String wanted) {
        CommandLine line = new CommandLine(new Main(terminal));
        for (String name : COMMANDS.contains(wanted) ? List.of(wanted) : COMMANDS) {
            line.addSubcommand(name, command(name, terminal));
        }
        EnvironmentDefaults.install(line, terminal);
        line.setOut(terminal.out()).setErr(terminal.err()).setExpandAtFiles(false);
        line.setParameterExceptionHandler((failure, given) -> {
            CommandLine command = failure.getCommandLine();
            Optional<String> unknown = unknownCommand(failure);
            if (unknown.isPresent()) {
                terminal.printError(noSuchCommand(unknown.get(), command));
            } else {
                terminal.printError(String.valueOf(failure.getMessage()));
                UnmatchedArgumentException.printSuggestions(failure, terminal.err());
            }
            terminal.err().println("Run '" + command.getCommandSpec().qualifiedName() + " --help' for its usage.");
            return ExitCode.WRONG_USAGE;
        });
        line.setExecutionExceptionHandler((failure, command, parsed) -> {
            if (failure instanceof UsageException || failure instanceof GalleyException) {
                terminal.printError(String.valueOf(failure.getMessage()));
                return ExitCode.WRONG_USAGE;
            }
            terminal.fault(failure);
            return ExitCode.INTERNAL_FAULT;
        });
        return line;
    }

    /** The word that stands where a command's name should. */
    private static Optional<String> unknownCommand(ParameterException failure) {
        return failure instanceof UnmatchedArgumentException unmatched
                        && failure.getCommandLine().getParent() == null
                ? unmatched.getUnmatched().stream().findFirst().filter(word -> !word.startsWith("-"))
                : Optional.empty();
    }

    private static String noSuchCommand(String name, CommandLine galley) {
        List<String> offered = galley.getSubcommands().values().stream()
                .filter(command -> !command.getCommandSpec().usageMessage().hidden())
                .map(CommandLine::getCommandName)
                .toList();
        String hint = Suggestions.hint(name, offered);
        return "no such command: " + name + (hint.isEmpty() ? "" : " (" + hint + ")");
    }

    private static Object command(String name, Terminal terminal) {
        return switch (name) {
            case "init" -> new InitCommand(terminal);
            case "serve" -> new ServeCommand(terminal);
            case "build" -> new BuildCommand(terminal);
            case "watch" -> new WatchCommand(terminal);
            case "check" -> new CheckCommand(terminal);
            case "test" -> new TestCommand(terminal);
            case "dump" -> new DumpCommand(terminal);
            case "clean" -> new CleanCommand(terminal);
            case "update" -> new UpdateCommand(terminal);
            case "import" -> new ImportCommand(terminal);
            case "completions" -> new CompletionsCommand(terminal, () -> commandLine(terminal, ""));
            case "warm-up" -> new WarmUpCommand(terminal);
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** From the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"galley " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
