package dev.galley.serve;

import dev.galley.git.Git;
import dev.galley.git.GitException;
import dev.galley.site.Press;
import dev.galley.source.Bounds;
import dev.galley.source.Daemon;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Compares a work tree with its {@code HEAD}. Git is not started until a tab asks to see the changes. */
final class HeadReview implements AutoCloseable {
    private static final String HEAD = "HEAD";
    private static final int LOOK_EVERY_MILLIS = 1000;

    private final Git git;
    private final Review review;
    private final Log log;
    private @Nullable Thread looking;
    private String lastFailure = "";

    private HeadReview(Git git, Review review, Log log) {
        this.git = git;
        this.review = review;
        this.log = log;
    }

    /** Empty if the book is in no work tree. */
    static Optional<HeadReview> of(Press press, Log log) {
        Bounds bounds = press.tree().bounds();
        return Bounds.workTree(bounds.root()).map(top -> {
            Git git = Git.inWorkTree(top, press.options().environment());
            List<Path> extra = bounds.readable().stream()
                    .filter(folder -> !folder.startsWith(top))
                    .toList();
            Copies copies = new Copies(top.relativize(bounds.root()), extra, press.options());
            return new HeadReview(git, new Review(git, copies, HEAD, false, log), log);
        });
    }

    Review review() {
        return review;
    }

    /** From now on, and while {@code wanted}, notices each new commit and calls {@code moved}. */
    synchronized void follow(BooleanSupplier wanted, Runnable moved) {
        look(moved);
        if (looking == null) {
            looking = Daemon.start("head", () -> repeat(wanted, moved));
        }
    }

    private void repeat(BooleanSupplier wanted, Runnable moved) {
        try {
            while (true) {
                TimeUnit.MILLISECONDS.sleep(LOOK_EVERY_MILLIS);
                if (wanted.getAsBoolean()) {
                    look(moved);
                }
            }
        } catch (InterruptedException closed) {
            // The thread's work ends with the preview's.
        }
    }

    private synchronized void look(Runnable moved) {
        try {
            if (review.compareWith(HEAD, git.head().orElse(""))) {
                moved.run();
            }
        } catch (GitException e) {
            if (!lastFailure.equals(e.getMessage()) && !Thread.currentThread().isInterrupted()) {
                lastFailure = String.valueOf(e.getMessage());
                log.say("cannot compare with HEAD: " + lastFailure);
            }
        }
    }

    @Override
    public synchronized void close() {
        Optional.ofNullable(looking).ifPresent(Thread::interrupt);
        review.close();
    }
}
