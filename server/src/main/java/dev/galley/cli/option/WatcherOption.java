package dev.galley.cli.option;

import dev.galley.ChangeDetection;
import dev.galley.Galley;
import dev.galley.watch.detect.WatchMode;
import picocli.CommandLine.Option;

/** The option of every command that watches a book. */
public final class WatcherOption {
    @Option(
            names = "--watcher",
            order = 10,
            paramLabel = "MODE",
            converter = ModeConverter.class,
            description = "How to notice changes: native (file events), poll, or auto, which polls where events do"
                    + " not arrive. Default: auto.")
    private WatchMode mode = WatchMode.AUTO;

    public WatchMode mode() {
        return mode;
    }

    public Galley applyTo(Galley galley) {
        return galley.watcher(ChangeDetection.valueOf(mode.name()));
    }

    static final class ModeConverter extends EnumConverter<WatchMode> {
        ModeConverter() {
            super(WatchMode.class);
        }
    }
}
