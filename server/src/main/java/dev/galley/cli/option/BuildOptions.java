package dev.galley.cli.option;

import dev.galley.Galley;
import dev.galley.cli.terminal.Terminal;
import dev.galley.export.Exporter;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code build} and {@code watch} have in common. */
public final class BuildOptions {
    @Mixin
    private DestinationOption destination = new DestinationOption();

    @Option(names = "--keep-going", order = 2, description = "Export despite errors, and mark them in the pages.")
    private boolean keepGoing;

    @Option(names = "--strict", order = 3, description = "Treat warnings as errors.")
    private boolean strict;

    public Galley applyTo(Galley galley) {
        return destination.applyTo(galley).strict(strict).keepGoing(keepGoing);
    }

    /** An exporter of the whole book. */
    public Exporter exporter(Terminal terminal) {
        return new Exporter(destination.absolute(terminal), List.of(), strict, keepGoing);
    }
}
