package dev.galley.serve.review;

import dev.galley.diagnostic.ActivityLog;
import dev.galley.git.GitException;
import dev.galley.git.GitRepository;
import dev.galley.site.SiteBuilder;
import dev.galley.source.ReadableRoots;
import dev.galley.support.DaemonThreads;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Compares a work tree with its {@code HEAD}. Git is not started until a tab asks to see the changes. */
public final class HeadPoller implements AutoCloseable {
    private static final String HEAD = "HEAD";
    private static final int LOOK_EVERY_MILLIS = 1000;

    private final GitRepository git;
    private final ReviewBase review;
    private final ActivityLog log;
    private @Nullable Thread looking;
    private String lastFailure = "";

    private HeadPoller(GitRepository git, ReviewBase review, ActivityLog log) {
        this.git = git;
        this.review = review;
        this.log = log;
    }

    /** Empty if the book is in no work tree. */
    public static Optional<HeadPoller> of(SiteBuilder siteBuilder, ActivityLog log) {
        ReadableRoots roots = siteBuilder.tree().roots();
        return ReadableRoots.workTree(roots.root()).map(top -> {
            GitRepository git =
                    GitRepository.inWorkTree(top, siteBuilder.options().environment());
            List<Path> extra = roots.readable().stream()
                    .filter(folder -> !folder.startsWith(top))
                    .toList();
            CheckoutBookFactory bookFactory =
                    new CheckoutBookFactory(top.relativize(roots.root()), extra, siteBuilder.options());
            return new HeadPoller(git, new ReviewBase(git, bookFactory, HEAD, false, log), log);
        });
    }

    public ReviewBase review() {
        return review;
    }

    /** From now on, and while {@code wanted}, notices each new commit and calls {@code moved}. */
    public synchronized void follow(BooleanSupplier wanted, Runnable moved) {
        look(moved);
        if (looking == null) {
            looking = DaemonThreads.start("head", () -> repeat(wanted, moved));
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
                log.info("cannot compare with HEAD: " + lastFailure);
            }
        }
    }

    @Override
    public synchronized void close() {
        Optional.ofNullable(looking).ifPresent(Thread::interrupt);
        review.close();
    }
}
