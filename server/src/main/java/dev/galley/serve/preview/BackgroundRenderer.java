package dev.galley.serve.preview;

import dev.galley.check.Finding;
import dev.galley.diagnostic.ActivityLog;
import dev.galley.diff.EditLocation;
import dev.galley.serve.review.ReviewBase;
import dev.galley.serve.socket.ClientSessions;
import dev.galley.serve.socket.SocketMessages;
import dev.galley.site.RenderedSite;
import dev.galley.site.Site;
import dev.galley.site.SiteBuilder;
import dev.galley.support.DaemonThreads;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A preview's background work: it renders the pages that no tab shows, checks links and reports. A newer edition
 * interrupts it between two pages, and takes over its work.
 */
final class BackgroundRenderer implements AutoCloseable {
    private final SiteBuilder siteBuilder;
    private final ClientSessions clients;
    private final @Nullable ReviewBase review;
    private final ActivityLog log;
    private final ChangeReporter report;
    private final Consumer<Set<Path>> follow;

    private final ScheduledExecutorService background =
            Executors.newSingleThreadScheduledExecutor(task -> DaemonThreads.create("render", task));

    private volatile SiteRevision current;
    private volatile @Nullable Settled settled;

    /** What has changed since the last edition that was settled; null if nothing has. Guarded by this. */
    private @Nullable ChangeSet pending;

    /** An edition whose every page is rendered. */
    record Settled(
            SiteRevision revision, RenderedSite rendered, List<Finding> findings, List<SocketMessages.State> news) {}

    BackgroundRenderer(
            SiteBuilder siteBuilder,
            ClientSessions clients,
            @Nullable ReviewBase review,
            ActivityLog log,
            Consumer<Set<Path>> follow,
            SiteRevision first) {
        this.siteBuilder = siteBuilder;
        this.clients = clients;
        this.review = review;
        this.log = log;
        this.report = new ChangeReporter(siteBuilder.tree().roots(), log);
        this.follow = follow;
        this.current = first;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Pinging ends with the executor, and cannot throw.
    void keepTabsAlive() {
        background.scheduleAtFixedRate(
                clients::ping, ClientSessions.PING_SECONDS, ClientSessions.PING_SECONDS, TimeUnit.SECONDS);
    }

    SiteRevision current() {
        return current;
    }

    /** Null until the first edition has settled. */
    @Nullable
    Settled last() {
        return settled;
    }

    /** Stops the work on every earlier edition. */
    synchronized void moveOn(SiteRevision revision, @Nullable ChangeSet change) {
        pending = change == null ? pending : change.after(pending);
        current = revision;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own faults.
    void settleLater(SiteRevision revision, int millis) {
        background.schedule(
                () -> {
                    try {
                        settle(revision);
                    } catch (CancellationException e) {
                        // A newer edition is next in the queue.
                    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                        if (!isClosed()) {
                            log.fault(e);
                        }
                    }
                },
                millis,
                TimeUnit.MILLISECONDS);
    }

    private void settle(SiteRevision revision) {
        Site site = revision.site();
        stopIfOutdated(revision);
        RenderedSite rendered = site.survey(false, (done, total) -> stopIfOutdated(revision));
        ClientSessions.update(
                clients.all().stream()
                        .filter(client -> !site.isChapter(client.page()))
                        .toList(),
                revision,
                review);
        List<Finding> findings = site.findings();
        ChangeSet change;
        synchronized (this) {
            stopIfOutdated(revision);
            change = pending;
            pending = null;
        }
        Settled before = settled;
        Set<Path> read = siteBuilder.tree().paths();
        if (change != null) {
            announce(change, before == null ? null : before.rendered(), rendered);
            report.change(change, siteBuilder.renders(), read);
        }
        report.problems(findings);
        follow.accept(read);
        List<SocketMessages.State> news = new ArrayList<>();
        if (review != null) {
            news.add(review.news(site, clients.anyShowsChanges()));
        }
        news.add(SocketMessages.problems(findings));
        if (isClosed()) {
            // A branch's tabs outlive it, and its files may have gone while they were being compared.
            return;
        }
        settled = new Settled(revision, rendered, findings, news);
        clients.all().forEach(client -> news.forEach(state -> client.offer(revision.number(), state)));
    }

    private void stopIfOutdated(SiteRevision revision) {
        if (current.number() != revision.number() || isClosed()) {
            throw new CancellationException();
        }
    }

    private void announce(ChangeSet change, @Nullable RenderedSite before, RenderedSite after) {
        if (clients.all().isEmpty()) {
            return;
        }
        Set<Path> suspects = change.suspects();
        Set<String> files = new TreeSet<>(after.filesAt(suspects));
        if (before != null) {
            files.addAll(before.filesAt(suspects));
        }
        if (!files.isEmpty()) {
            clients.send(SocketMessages.assets(files));
        }
        EditLocation.between(before, after, suspects, clients.pages())
                .map(SocketMessages::edited)
                .ifPresent(clients::send);
    }

    boolean isClosed() {
        return background.isShutdown();
    }

    @Override
    public void close() {
        background.shutdownNow();
    }
}
