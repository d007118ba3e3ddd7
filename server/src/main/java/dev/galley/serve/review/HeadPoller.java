package dev.galley.serve.review;

import dev.galley.diagnostic.ActivityLog;
import dev.galley.git.CommitTree;
import dev.galley.git.GitException;
import dev.galley.git.GitRepository;
import dev.galley.git.WorkTreeBaseline;
import dev.galley.site.SiteBuilder;
import dev.galley.source.ReadableRoots;
import dev.galley.support.DaemonThreads;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link ReviewBase} at a work tree's {@code HEAD}. Git is not started until a client asks to see the changes.
 */
public final class HeadPoller implements AutoCloseable {
    private static final String HEAD = "HEAD";
    private static final int POLL_INTERVAL_MILLIS = 1000;

    private final GitRepository git;
    private final ReviewBase review;
    private final ActivityLog log;
    private @Nullable Thread thread;
    private String lastFailure = "";

    private record BaselineReader(WorkTreeBaseline baseline, SiteBuilder siteBuilder) implements ReviewBase.TreeReader {
        @Override
        public CommitTree read(String commit) throws GitException {
            return baseline.read(commit, siteBuilder.tree().paths());
        }

        @Override
        public boolean isCurrent(String commit) {
            return baseline.isCurrent(commit, siteBuilder.tree().paths());
        }
    }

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
            CheckoutBookFactory bookFactory = new CheckoutBookFactory(
                    top.relativize(roots.root()), roots.settingsFile(), extra, siteBuilder.options());
            // A book can arrive with its .git folder, so a filter that git's configuration names may be the book's.
            WorkTreeBaseline baseline = new WorkTreeBaseline(
                    top,
                    siteBuilder.options().environment(),
                    siteBuilder.options().runsPreprocessors());
            ReviewBase.TreeReader trees = new BaselineReader(baseline, siteBuilder);
            return new HeadPoller(git, ReviewBase.ofWorkTree(git, trees, bookFactory, HEAD, log), log);
        });
    }

    public ReviewBase review() {
        return review;
    }

    /** Polls once, and then every second while {@code wanted} is true. It calls {@code moved} when HEAD changes. */
    public synchronized void startPolling(BooleanSupplier wanted, Runnable moved) {
        review.onMoved(moved);
        poll(moved);
        if (thread == null) {
            thread = DaemonThreads.start("head", () -> pollUntilClosed(wanted, moved));
        }
    }

    private void pollUntilClosed(BooleanSupplier wanted, Runnable moved) {
        try {
            while (true) {
                TimeUnit.MILLISECONDS.sleep(POLL_INTERVAL_MILLIS);
                if (wanted.getAsBoolean()) {
                    poll(moved);
                }
            }
        } catch (InterruptedException closed) {
            // Closing the poller is what interrupts this thread.
        }
    }

    private synchronized void poll(Runnable moved) {
        try {
            if (review.setBase(HEAD, git.head().orElse(""))) {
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
        Optional.ofNullable(thread).ifPresent(Thread::interrupt);
        review.close();
    }
}
