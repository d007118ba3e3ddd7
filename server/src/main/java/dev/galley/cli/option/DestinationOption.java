package dev.galley.cli.option;

import dev.galley.Galley;
import dev.galley.cli.terminal.Terminal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --dest-dir}, for the commands that write, check or clean an export. */
public final class DestinationOption {
    @Option(
            names = {"-d", "--dest-dir"},
            order = 1,
            paramLabel = "OUT",
            description = "The export's folder. Default: the one in the book's settings, else book/ in its folder.")
    private @Nullable Path folder;

    public Galley applyTo(Galley galley) {
        return folder == null ? galley : galley.destination(folder);
    }

    /** Null if the option was not given. */
    public @Nullable Path absolute(Terminal terminal) {
        return folder == null ? null : terminal.resolve(folder);
    }
}
