package dev.galley.cli.command;

import dev.galley.cli.option.EnumConverter;
import dev.galley.cli.terminal.ExitCode;
import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.UsageException;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code galley completions}. */
@Command(
        name = "completions",
        description = "Prints the script that completes Galley's commands in bash or zsh.",
        footer = "%nExample, for ~/.bashrc:%n  eval \"$(galley completions bash)\""
                + "%n%nExample, for a folder in zsh's fpath:%n  galley completions zsh > ~/.zfunc/_galley")
public final class CompletionsCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Supplier<CommandLine> allCommands;

    @Parameters(paramLabel = "SHELL", converter = ShellConverter.class, description = "bash or zsh.")
    private Shell shell = Shell.BASH;

    enum Shell {
        BASH,
        ZSH;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static final class ShellConverter extends EnumConverter<Shell> {
        ShellConverter() {
            super(Shell.class);
        }
    }

    public CompletionsCommand(Terminal terminal, Supplier<CommandLine> allCommands) {
        this.allCommands = allCommands;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException {
        CommandLine galley = allCommands.get();
        terminal.printRaw(
                switch (shell) {
                    case BASH -> AutoComplete.bash("galley", galley);
                    case ZSH -> ZshCompletion.script(galley.getCommandSpec());
                });
        return ExitCode.OK;
    }
}
