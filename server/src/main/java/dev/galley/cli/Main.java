package dev.galley.cli;

import dev.galley.export.ExportException;
import dev.galley.serve.ServeException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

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
    static final int DONE = 0;
    static final int BOOK_HAS_ERRORS = 1;
    static final int WRONG_USAGE = 2;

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
        terminal.verbose(verbose);
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        System.exit(Utf8Relaunch.isNeeded() ? Utf8Relaunch.run(args) : run(Terminal.ofProcess(), args));
    }

    /** Returns the exit status. A command that runs until it is stopped ends when its thread is interrupted. */
    static int run(Terminal terminal, String... args) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("serve", () -> new ServeCommand(terminal));
        commands.put("build", () -> new BuildCommand(terminal));
        commands.put("warm-up", () -> new WarmUpCommand(terminal));
        // Reading a command's annotations takes time, so only the one that is asked for is set up.
        if (args.length > 0 && commands.containsKey(args[0])) {
            commands.keySet().retainAll(Set.of(args[0]));
        }
        CommandLine line = new CommandLine(new Main(terminal));
        commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
        line.setOut(terminal.out()).setErr(terminal.err()).setExpandAtFiles(false);
        line.setParameterExceptionHandler((wrong, given) -> {
            CommandLine command = wrong.getCommandLine();
            terminal.fail(String.valueOf(wrong.getMessage()));
            CommandLine.UnmatchedArgumentException.printSuggestions(wrong, terminal.err());
            terminal.err().println("Run '" + command.getCommandSpec().qualifiedName() + " --help' for its usage.");
            return WRONG_USAGE;
        });
        line.setExecutionExceptionHandler((failure, command, parsed) -> {
            if (failure instanceof UsageException
                    || failure instanceof ExportException
                    || failure instanceof ServeException) {
                terminal.fail(String.valueOf(failure.getMessage()));
            } else {
                terminal.fault(failure);
            }
            return WRONG_USAGE;
        });
        try {
            return line.execute(args.length == 0 ? new String[] {"--help"} : args);
        } catch (OutOfMemoryError | StackOverflowError e) {
            terminal.fault(e);
            return WRONG_USAGE;
        }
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
