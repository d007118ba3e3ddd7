package dev.galley.serve.preview;

import dev.galley.book.Book;
import dev.galley.book.TableOfContents;
import dev.galley.diagnostic.ActivityLog;
import dev.galley.serve.review.ReviewBase;
import dev.galley.serve.socket.ClientSession;
import dev.galley.serve.socket.ClientSessions;
import dev.galley.serve.socket.SocketMessage;
import dev.galley.site.RenderedSite;
import dev.galley.site.Site;
import dev.galley.site.SiteBuilder;
import dev.galley.support.Faults;
import dev.galley.support.Progress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The current site of one book, and the clients that show it.
 *
 * <p>A change is published in two steps. The thread that reports the change loads a new site, and renders and pushes
 * only the chapters that clients are showing. The {@link BackgroundRenderer} then renders the other pages and checks
 * the site.
 */
public final class Preview implements AutoCloseable {
    /** The background work waits this long after an edit, because the browser often shares this machine's cores. */
    private static final Duration DELAY_AFTER_EDIT = Duration.ofMillis(40);

    /** The background work waits this long at the start, so that the first request has the cores to itself. */
    private static final Duration DELAY_AT_START = Duration.ofMillis(200);

    /** A book with no more chapters than this is rendered so quickly that the first request need not go first. */
    private static final int SMALL_BOOK_CHAPTERS = 30;

    private final SiteBuilder siteBuilder;
    private final ClientSessions clients;
    private final @Nullable ReviewBase review;

    /** Null for a commit, whose files cannot disappear. */
    private final @Nullable LastGoodSite lastGood;

    private final PagePublisher publisher;
    private final BackgroundRenderer background;

    /** Held while a revision is loaded and pushed, so that revisions come one at a time. */
    private final Object publishLock = new Object();

    private volatile SiteRevision current;

    private Preview(
            SiteBuilder siteBuilder,
            SiteRevision first,
            @Nullable LastGoodSite lastGood,
            ClientSessions clients,
            @Nullable ReviewBase review,
            ActivityLog log,
            DependencyListener dependencies) {
        this.siteBuilder = siteBuilder;
        this.current = first;
        this.clients = clients;
        this.review = review;
        this.lastGood = lastGood;
        this.publisher = new PagePublisher(review);
        this.background = new BackgroundRenderer(siteBuilder, clients, publisher, review, log, dependencies);
        background.supersedeWith(first, null);
    }

    /**
     * Loads the first site of a book whose files are those of a commit.
     *
     * @param review null if there is nothing to compare the book with
     */
    public static Preview load(
            SiteBuilder siteBuilder,
            ClientSessions clients,
            @Nullable ReviewBase review,
            ActivityLog log,
            DependencyListener dependencies) {
        SiteRevision first = new SiteRevision(clients.nextRevision(), siteBuilder.load());
        return new Preview(siteBuilder, first, null, clients, review, log, dependencies).followingOutput();
    }

    /** As {@link #load}, for a book in a user's folder. If the book disappears, the preview keeps its last good site. */
    public static Preview loadWatched(
            SiteBuilder siteBuilder,
            ClientSessions clients,
            @Nullable ReviewBase review,
            ActivityLog log,
            DependencyListener dependencies) {
        SiteRevision first = new SiteRevision(clients.nextRevision(), siteBuilder.load());
        LastGoodSite lastGood = new LastGoodSite(siteBuilder, first.site());
        DependencyListener onCompletion = paths -> {
            dependencies.dependsOn(paths);
            lastGood.keepLatest();
        };
        return new Preview(siteBuilder, first, lastGood, clients, review, log, onCompletion).followingOutput();
    }

    private Preview followingOutput() {
        siteBuilder.execution().onOutput(() -> Faults.guard(this::republish, background::reportFault));
        return this;
    }

    /** Starts rendering the pages that nobody has asked for. */
    public void start() {
        background.pingClientsPeriodically();
        boolean small = site().book().contents().chapters().size() <= SMALL_BOOK_CHAPTERS;
        background.schedule(current, small ? Duration.ZERO : DELAY_AT_START);
    }

    public Site site() {
        return current.site();
    }

    /** The content that one of the book's files had, if the book has disappeared and the preview has kept a copy. */
    public Optional<byte[]> lostFile(Path file) {
        return lastGood == null ? Optional.empty() : lastGood.lostFile(file);
    }

    /**
     * Publishes a new revision if anything that the site has read at or below {@code paths} is different. One thread at
     * a time calls this.
     *
     * @param sinceNanos when the change was first noticed
     */
    public void filesChanged(Set<Path> paths, long sinceNanos) {
        long rendersBefore = siteBuilder.renderCount();
        Set<Path> changed = lastGood == null ? siteBuilder.tree().refresh(paths) : lastGood.refresh(paths);
        // Until the first revision is complete, a client may be showing a file that the site has not read yet.
        if (!changed.isEmpty() || background.lastCompleted() == null) {
            publish(new ChangeSet(paths, changed, sinceNanos, rendersBefore));
        }
    }

    /** Publishes a revision though no file has changed: code has printed more, or the review's base has moved. */
    public void republish() {
        publish(null);
    }

    private void publish(@Nullable ChangeSet change) {
        synchronized (publishLock) {
            if (background.isClosed()) {
                return;
            }
            SiteRevision revision =
                    new SiteRevision(clients.nextRevision(), lastGood == null ? siteBuilder.load() : lastGood.load());
            current = revision;
            // Announcing a missing book as a change would make the clients reload the files that they still have.
            background.supersedeWith(revision, lastGood != null && lastGood.isBookMissing() ? null : change);
            try {
                publisher.renderAndPush(
                        revision,
                        clients.all().stream().filter(revision::hasChapterOf).toList());
            } finally {
                background.schedule(revision, clients.all().isEmpty() ? Duration.ZERO : DELAY_AFTER_EDIT);
            }
        }
    }

    /** Renders every page, waits until all of the book's code has run, and returns the site with that code's output. */
    public RenderedSite awaitFinishedSite() throws InterruptedException {
        while (true) {
            SiteRevision revision = current;
            RenderedSite site = revision.site().renderAll(false, Progress.NONE);
            siteBuilder.execution().awaitIdle();
            if (current.number() == revision.number()) {
                return site;
            }
        }
    }

    /** Adds the client, and sends it whatever has changed since it loaded its page. */
    public void join(ClientSession client) {
        clients.add(client);
        prioritizeOpenPages();
        publisher.renderAndPush(current, List.of(client));
        BackgroundRenderer.CompletedRevision last = background.lastCompleted();
        if (last != null) {
            last.offerTo(client);
        }
        if (client.showsDiff() && review != null && !review.isAlwaysOn()) {
            // The last revision may have been completed while no client wanted its changed chapters marked.
            republish();
        }
    }

    private void prioritizeOpenPages() {
        Book book = site().book();
        siteBuilder
                .execution()
                .prioritize(clients.pages().stream()
                        .map(path -> book.contents()
                                .chapterAt(path)
                                .map(TableOfContents.Chapter::file)
                                .orElse(book.urls().home()))
                        .collect(Collectors.toSet()));
    }

    /**
     * Returns the answer of the status route.
     *
     * @param sourceIdle whether the watcher or the fetcher has no change that it has yet to report
     */
    public PreviewStatus status(boolean sourceIdle) {
        // The states are read in the order in which work is handed on, so that no work is missed between two reads.
        BackgroundRenderer.CompletedRevision last = background.lastCompleted();
        boolean running = siteBuilder.execution().isBusy();
        SiteRevision revision = current;
        boolean complete = last != null && last.revision() == revision.number();
        SocketMessage.Problems findings = last == null ? SocketMessage.Problems.NONE : last.findings();
        return new PreviewStatus(
                last != null && complete
                        ? last.site().pages().size()
                        : revision.site().book().contents().chapters().size(),
                siteBuilder.renderCount(),
                sourceIdle && complete && !running,
                clients.all().size(),
                findings.problems(),
                findings.notes());
    }

    @Override
    public void close() {
        background.close();
    }
}
