package dev.galley.run.classpath;

import static java.util.Objects.requireNonNull;

import dev.galley.diagnostic.Problem;
import dev.galley.run.classpath.ClasspathSnapshot.Request;
import dev.galley.run.classpath.MavenAnswers.Answer;
import dev.galley.run.model.Classpath;
import dev.galley.run.model.ClasspathDigests;
import dev.galley.run.model.JavaSettings;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classpath that all pages of a book share. Only {@link #awaitReady} and {@link #await} start Maven or wait. This
 * object's lock guards its fields, and is held while files are read, but not while Maven runs.
 */
public final class BookClasspath {
    private static final long POLL_MILLIS = 125;

    private final SourceTree tree;
    private final ClasspathReader classpaths;

    /** Lets one thread at a time wait, so that the others find its result. */
    private final ReentrantLock waiting = new ReentrantLock();

    /** The snapshot that pages were last given. */
    private @Nullable ClasspathSnapshot accepted;

    private @Nullable Rewrite rewrite;
    private int generation;

    /** Maven compiles the project only before any page has run. Later the user's build does that. */
    private boolean mayCompile = true;

    private enum Step {
        NONE,
        RESOLVE,
        COMPILE,
        WAIT
    }

    /** What has to happen before {@code classpath} is no longer pending. */
    private record Status(Step next, Classpath classpath) {
        static Status pending(Step next) {
            return new Status(next, Classpath.PENDING);
        }
    }

    /** Creates the classpath without touching a file. */
    public BookClasspath(SourceTree tree, Map<String, String> environment, ClasspathOptions options) {
        this.tree = tree;
        this.classpaths = new ClasspathReader(tree, environment, options);
    }

    /** The classpath, or {@link Classpath#PENDING} if that has to be {@linkplain #awaitReady waited for}. */
    public Classpath current(JavaSettings settings, TrackedReader reader) {
        return status(settings, reader).classpath();
    }

    /** Waits for the classpath. */
    public Classpath await(JavaSettings settings, TrackedReader reader) throws InterruptedException {
        // The page must not depend on what was read during the wait, because that is stale.
        while (status(settings, tree.newReader()).next() != Step.NONE) {
            awaitReady(settings, () -> {});
        }
        Classpath classpath = current(settings, reader);
        return classpath.equals(Classpath.PENDING) ? await(settings, reader) : classpath;
    }

    private synchronized Status status(JavaSettings settings, TrackedReader reader) {
        Answer answer = classpaths.answer(settings, reader).orElse(null);
        if (answer == null) {
            return Status.pending(Step.RESOLVE);
        }
        if (answer.failure() != null) {
            return new Status(Step.NONE, Classpath.failed(answer.failure()));
        }
        ClasspathSnapshot snapshot = classpaths.snapshot(settings, answer, generation, reader);
        if (!snapshot.equals(accepted) && mayBeIncomplete(snapshot)) {
            return Status.pending(Step.WAIT);
        }
        rewrite = null;
        if (mayCompile
                && (snapshot.needsMavenBuild()
                        || outdatedClassesNote(settings, reader).isPresent())) {
            return Status.pending(Step.COMPILE);
        }
        mayCompile = false;
        accepted = snapshot;
        return new Status(Step.NONE, snapshot.classpath());
    }

    private boolean mayBeIncomplete(ClasspathSnapshot snapshot) {
        Request request = snapshot.request();
        ClasspathSnapshot before = accepted != null && accepted.request().namesSameFilesAs(request) ? accepted : null;
        if (before != null && !Rewrite.differ(before, snapshot)) {
            return false;
        }
        if (rewrite != null && rewrite.latest().request().namesSameFilesAs(request)) {
            rewrite.update(snapshot, System.nanoTime());
        } else if (before != null || (snapshot.isUnbuilt() && isMavenRunning(request.settings()))) {
            rewrite = new Rewrite(before, snapshot, classpaths.jars(), System.nanoTime());
        } else {
            return false;
        }
        return true;
    }

    /**
     * Runs Maven if that is needed, and waits while a build rewrites the classes.
     *
     * @param onChange called when this has found a changed file before the watcher has
     */
    public void awaitReady(JavaSettings settings, Runnable onChange) throws InterruptedException {
        waiting.lockInterruptibly();
        try {
            while (true) {
                Step next = status(settings, tree.newReader()).next();
                if (next == Step.NONE) {
                    return;
                } else if (next == Step.WAIT) {
                    pollRewrite(settings, onChange);
                } else {
                    askMaven(settings, next == Step.COMPILE, onChange);
                }
            }
        } finally {
            waiting.unlock();
        }
    }

    private void askMaven(JavaSettings settings, boolean compile, Runnable onChange) throws InterruptedException {
        // Maven also compiles a project that has no classes, and two builds at once would damage each other.
        long deadline = System.nanoTime() + Rewrite.Loss.SOME.quietBesideMaven.toNanos();
        while (isMavenRunning(settings)
                && (compile || !classpaths.isCompiled(settings))
                && deadline - System.nanoTime() > 0) {
            Thread.sleep(POLL_MILLIS);
        }
        Answer answer = classpaths.askMaven(settings, compile);
        refresh(answer.entries(), onChange);
        synchronized (this) {
            if (compile && answer.failure() == null) {
                mayCompile = false;
            }
            accepted = null;
            rewrite = null;
        }
    }

    private void pollRewrite(JavaSettings settings, Runnable onChange) throws InterruptedException {
        Thread.sleep(POLL_MILLIS);
        boolean mavenIsRunning = isMavenRunning(settings);
        // No file event comes from a folder that has just appeared, and galley watch takes none while it exports.
        refresh(rewrittenPaths(), onChange);
        synchronized (this) {
            if (status(settings, tree.newReader()).next() == Step.WAIT
                    && requireNonNull(rewrite).isOver(mavenIsRunning, System.nanoTime())) {
                accepted = rewrite.latest();
            }
        }
    }

    private synchronized List<Path> rewrittenPaths() {
        return Stream.of(accepted, rewrite == null ? null : rewrite.latest())
                .filter(Objects::nonNull)
                .flatMap(snapshot -> snapshot.paths().stream())
                .toList();
    }

    private void refresh(List<Path> paths, Runnable onChange) {
        if (!tree.refresh(paths).isEmpty()) {
            onChange.run();
        }
    }

    private boolean isMavenRunning(JavaSettings settings) {
        return MavenProcesses.anyRunningIn(classpaths.projectFolders(settings));
    }

    /**
     * Whether the jars and classes on disk are still those of {@code classpath}. A run asks this before it trusts a
     * result, because the watcher reports a build's first deletions a moment late.
     */
    public synchronized boolean isIntact(Classpath classpath) {
        ClasspathSnapshot used = accepted;
        if (classpath.entries().isEmpty()) {
            return true;
        }
        if (used != null && used.classpath().entriesDigest().equals(classpath.entriesDigest())) {
            if (rewrite == null && !used.mayHaveChangedOnDisk()) {
                return true;
            }
            tree.refresh(used.paths());
            if (!Rewrite.differ(used, classpaths.snapshot(used.request(), tree.newReader()))) {
                return true;
            }
        }
        generation++;
        return false;
    }

    /** What differs between the classpath of saved outputs and as much of it as is present, in words for the author. */
    public Optional<String> changeSince(ClasspathDigests saved, JavaSettings settings, TrackedReader reader) {
        return classpaths.changeSince(saved, settings, reader);
    }

    /** A note if the Maven project's sources have been edited since Maven compiled them. */
    public Optional<Problem> outdatedClassesNote(JavaSettings settings, TrackedReader reader) {
        return classpaths.outdatedClassesNote(settings, reader);
    }
}
