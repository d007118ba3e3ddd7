package dev.galley.watch.detect;

import dev.galley.watch.detect.FileEvent.Kind;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Detects that file events do not arrive, by comparing the changes that polling finds with the events that came.
 *
 * <p>A change that raised no event is the only reliable sign. Writing a probe file would not work: a read-only mount
 * forbids it, and in a container the probe raises an event although an edit on the host does not.
 */
final class MissedEventDetector implements PollingWatch.Listener {
    /** How long an event is given to arrive after its change was found. */
    private static final int GRACE_MILLIS = 400;

    private final Consumer<FileEvent> onEvent;
    private final Consumer<Path> onMissedEvent;

    /** When each path last had an event, for as long as polling may still find its change. */
    private final Map<Path, Long> lastEventNanos = new ConcurrentHashMap<>();

    private volatile boolean disabled;

    /**
     * @param onEvent receives the changes that polling found and file events did not report
     * @param onMissedEvent receives the first path that has changed without an event
     */
    MissedEventDetector(Consumer<FileEvent> onEvent, Consumer<Path> onMissedEvent) {
        this.onEvent = onEvent;
        this.onMissedEvent = onMissedEvent;
    }

    /** Records a file event, which accounts for every change at or below {@code path}. */
    void recordEvent(Path path) {
        if (!disabled) {
            lastEventNanos.put(path, System.nanoTime());
        }
    }

    /**
     * Stops comparing, because file events are not in use. From then on, every change that polling finds is passed on.
     */
    void disable() {
        disabled = true;
        lastEventNanos.clear();
    }

    @Override
    public void accept(PollingWatch.PollResult poll) throws InterruptedException {
        lastEventNanos.values().removeIf(nanos -> nanos - poll.sinceNanos() < 0);
        if (!disabled && !changesWithoutEvent(poll).isEmpty()) {
            Thread.sleep(GRACE_MILLIS);
        }
        List<FileEvent> missed = changesWithoutEvent(poll);
        if (!disabled) {
            missed.stream()
                    .filter(change -> change.kind() != Kind.UNKNOWN)
                    .findFirst()
                    .ifPresent(change -> {
                        disable();
                        onMissedEvent.accept(change.path());
                    });
        }
        (disabled ? poll.changes() : missed).forEach(onEvent);
    }

    private List<FileEvent> changesWithoutEvent(PollingWatch.PollResult poll) {
        // An estimate also lists folders whose entries have changed, and the events of such a change name the entries.
        return poll.changes().stream()
                .filter(change -> !hadEventAtOrAbove(change.path()))
                .filter(change -> !poll.estimated() || !hadEventBelow(change.path()))
                .toList();
    }

    private boolean hadEventAtOrAbove(Path path) {
        for (Path ancestor = path; ancestor != null; ancestor = ancestor.getParent()) {
            if (lastEventNanos.containsKey(ancestor)) {
                return true;
            }
        }
        return false;
    }

    private boolean hadEventBelow(Path folder) {
        return lastEventNanos.keySet().stream().anyMatch(path -> path.startsWith(folder));
    }
}
