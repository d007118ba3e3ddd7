package dev.galley.cli;

import dev.galley.watch.WatchMode;
import picocli.CommandLine.Option;

/** The option of every command that watches a book. */
final class WatcherOption {
    @Option(
            names = "--watcher",
            order = 10,
            paramLabel = "MODE",
            converter = Mode.class,
            description = "How to notice changes: native (file events), poll, or auto, which polls where events do"
                    + " not arrive. Default: auto.")
    private WatchMode mode = WatchMode.AUTO;

    WatchMode mode() {
        return mode;
    }

    static final class Mode extends Choice<WatchMode> {
        Mode() {
            super(WatchMode.class);
        }
    }
}
