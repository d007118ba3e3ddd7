package dev.galley.export.backend;

import dev.galley.support.Progress;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Where a build reports while it runs.
 *
 * @param progress gives a listener for each long step, by the step's name
 * @param stdout takes each line of a backend's standard output
 */
public record OutputLog(Function<String, Progress> progress, Consumer<String> stdout, Consumer<String> stderr) {}
