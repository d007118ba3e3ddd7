package dev.galley.watch.detect;

import dev.galley.watch.detect.FileEvent.Kind;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Holds what polling finds against the file events that have arrived. A change that raised none is the only sure sign
 * that they are missing: a probe file cannot be written on a read-only mount, and in a container it would raise the
 * event that an edit on the host does not.
 */
final class MissedEventDetector implements PollingWatch.Listener {
    /** How long an event is given to arrive after its change was found. */
    private static final int GRACE_MILLIS = 400;

    private final Consumer<FileEvent> changes;
    private final Consumer<Path> onMissed;

    /** When each path last had an event, for as long as polling may still find its change. */
    private final Map<Path, Long> heard = new ConcurrentHashMap<>();

    private volatile boolean over;

    /**
     * @param changes receives what polling found and events did not
     * @param onMissed told of a path that has changed without an event
     */
    MissedEventDetector(Consumer<FileEvent> changes, Consumer<Path> onMissed) {
        this.changes = changes;
        this.onMissed = onMissed;
    }

    /** Notes an event, which stands for everything at or below {@code path}. */
    void heard(Path path) {
        if (!over) {
            heard.put(path, System.nanoTime());
        }
    }

    /** Events are no longer listened to, so whatever polling finds is passed on. */
    void end() {
        over = true;
        heard.clear();
    }

    @Override
    public void accept(PollingWatch.Round round) throws InterruptedException {
        heard.values().removeIf(nanos -> nanos - round.sinceNanos() < 0);
        if (!over && !unheard(round).isEmpty()) {
            Thread.sleep(GRACE_MILLIS);
        }
        List<FileEvent> missed = unheard(round);
        if (!over) {
            missed.stream()
                    .filter(change -> change.kind() != Kind.UNKNOWN)
                    .findFirst()
                    .ifPresent(change -> {
                        end();
                        onMissed.accept(change.path());
                    });
        }
        (over ? round.changes() : missed).forEach(changes);
    }

    private List<FileEvent> unheard(PollingWatch.Round round) {
        // A guess names folders too, whose events are their entries'.
        return round.changes().stream()
                .filter(change -> !wasHeard(change.path()))
                .filter(change -> !round.guessed() || !heardBelow(change.path()))
                .toList();
    }

    private boolean wasHeard(Path path) {
        for (Path step = path; step != null; step = step.getParent()) {
            if (heard.containsKey(step)) {
                return true;
            }
        }
        return false;
    }

    private boolean heardBelow(Path folder) {
        return heard.keySet().stream().anyMatch(path -> path.startsWith(folder));
    }
}
