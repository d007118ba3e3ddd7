package dev.galley.run.classpath;

import dev.galley.run.classpath.ClasspathEntry.Kind;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A change to the classes that may not be over. A build deletes classes, compiles for a while and then writes them one
 * by one, and code that ran in between would fail for no fault of its own. No build says when it has finished, so the
 * change is over once the files have been quiet for a time. That time is longer the more is missing, and while a Maven
 * is at work on the project. Not thread-safe.
 */
final class Rewrite {
    /** How a snapshot compares with the one before the change, and how long it has to last to be believed. */
    enum Loss {
        /** Files were only added or changed. */
        NONE(Duration.ofMillis(250), Duration.ofSeconds(3)),
        /** Some files are gone, as they are for good when a class has been renamed. */
        SOME(Duration.ofSeconds(4), Duration.ofMinutes(1)),
        /** A whole entry is gone or has no class left, or a jar is half written. */
        ALL(Duration.ofSeconds(15), Duration.ofMinutes(5));

        private final Duration quiet;
        final Duration quietBesideMaven;

        Loss(Duration quiet, Duration quietBesideMaven) {
            this.quiet = quiet;
            this.quietBesideMaven = quietBesideMaven;
        }
    }

    /** Null if the classpath was first read in the middle of the change. */
    private final @Nullable ClasspathSnapshot before;

    private final JarDigests jars;
    private ClasspathSnapshot latest;
    private Loss loss;
    private long changedAt;
    private boolean sourceSaved;
    private boolean sawMaven;

    Rewrite(@Nullable ClasspathSnapshot before, ClasspathSnapshot first, JarDigests jars, long nanos) {
        this.before = before;
        this.jars = jars;
        this.latest = first;
        this.loss = lossIn(first);
        this.changedAt = nanos;
    }

    /** Whether a block would find other jars or classes in {@code later}. Its sources hide classes in both. */
    static boolean differ(ClasspathSnapshot earlier, ClasspathSnapshot later) {
        return earlier.lacksBuildOutput() != later.lacksBuildOutput()
                || !contentOf(earlier, later.sources()).equals(contentOf(later, later.sources()));
    }

    private static List<ClasspathEntry> contentOf(ClasspathSnapshot snapshot, LibrarySources sources) {
        return snapshot.entriesWithout(sources).stream()
                .filter(entry -> !entry.files().isEmpty())
                .toList();
    }

    ClasspathSnapshot latest() {
        return latest;
    }

    void update(ClasspathSnapshot snapshot, long nanos) {
        if (snapshot.equals(latest)) {
            return;
        }
        if (differ(latest, snapshot)) {
            loss = lossIn(snapshot);
            changedAt = nanos;
        }
        sourceSaved |= !snapshot.sources().digests().equals(latest.sources().digests());
        latest = snapshot;
    }

    /** Whether the latest snapshot is to be used. */
    boolean isOver(boolean mavenIsRunning, long nanos) {
        Duration quiet = Duration.ofNanos(nanos - changedAt);
        if (mavenIsRunning) {
            sawMaven = true;
            Loss assumed = loss == Loss.NONE && (before == null || before.isUnbuilt()) ? Loss.SOME : loss;
            return (sourceSaved && loss == Loss.NONE) || quiet.compareTo(assumed.quietBesideMaven) >= 0;
        }
        // After mvn clean another Maven usually follows, so only a smaller loss ends with the Maven that caused it.
        return sourceSaved || (sawMaven && loss != Loss.ALL) || quiet.compareTo(loss.quiet) >= 0;
    }

    private Loss lossIn(ClasspathSnapshot snapshot) {
        if (before == null) {
            return Loss.NONE;
        }
        if (snapshot.lacksBuildOutput() && !before.lacksBuildOutput()) {
            return Loss.ALL;
        }
        Map<Path, ClasspathEntry> now = new HashMap<>();
        snapshot.entriesWithout(snapshot.sources()).forEach(entry -> now.put(entry.path(), entry));
        List<ClasspathEntry> earlier = contentOf(before, snapshot.sources());
        if (now.values().stream()
                .anyMatch(entry -> entry.kind() == Kind.JAR
                        && !earlier.contains(entry)
                        && jars.of(entry).isBroken())) {
            return Loss.ALL;
        }
        return earlier.stream()
                .map(entry -> lossOf(entry, now.get(entry.path())))
                .max(Comparator.naturalOrder())
                .orElse(Loss.NONE);
    }

    private static Loss lossOf(ClasspathEntry earlier, @Nullable ClasspathEntry now) {
        if (now == null) {
            return Loss.SOME;
        }
        if (!now.holdsTests() && (now.files().isEmpty() || (earlier.hasClasses() && !now.hasClasses()))) {
            return Loss.ALL;
        }
        return now.files().keySet().containsAll(earlier.files().keySet()) ? Loss.NONE : Loss.SOME;
    }
}
