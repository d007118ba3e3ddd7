package dev.galley.export.backend;

import dev.galley.diagnostic.ActivityLog;
import dev.galley.support.Progress;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Where a build reports while it runs.
 *
 * @param progress gives a listener for each long step, by the step's name
 * @param activity takes routine messages, which include each line of a backend's standard output
 * @param stderr takes each line of a backend's standard error
 */
public record OutputLog(Function<String, Progress> progress, ActivityLog activity, Consumer<String> stderr) {}
