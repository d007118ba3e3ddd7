package dev.galley.serve.preview;

import dev.galley.book.Urls;
import dev.galley.check.Finding;
import dev.galley.check.SiteChecker;
import dev.galley.diagnostic.ActivityLog;
import dev.galley.diff.EditLocation;
import dev.galley.serve.review.ReviewBase;
import dev.galley.serve.socket.ClientSession;
import dev.galley.serve.socket.ClientSessions;
import dev.galley.serve.socket.SocketMessage;
import dev.galley.serve.socket.StateMessage;
import dev.galley.site.RenderedSite;
import dev.galley.site.SiteBuilder;
import dev.galley.support.DaemonThreads;
import dev.galley.support.Faults;
import dev.galley.support.Progress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Completes each revision of a preview on a thread of its own: it renders the pages that no client shows, checks the
 * site, evicts what the site no longer uses, and reports. A newer revision cancels that work between two pages, and
 * takes over the changes that have yet to be reported.
 */
final class BackgroundRenderer implements AutoCloseable {
    /** The clients' reports of failures are taken no more often than this, however many are sent. */
    private static final Duration REPORT_DELAY = Duration.ofMillis(100);

    private final SiteBuilder siteBuilder;
    private final ClientSessions clients;
    private final PagePublisher publisher;
    private final @Nullable ReviewBase review;
    private final ActivityLog log;
    private final DependencyListener dependencies;
    private final ChangeReporter reporter;
    private final SiteChecker checker = new SiteChecker();
    private final BrowserFindings browserFindings = new BrowserFindings();
    private final AtomicBoolean reportsScheduled = new AtomicBoolean();
    private final Runnable reportListener = this::scheduleReports;
    private final ScheduledExecutorService executor =
            Executors.newSingleThreadScheduledExecutor(task -> DaemonThreads.create("render", task));

    private volatile long newestRevision;
    private volatile @Nullable CompletedRevision lastCompleted;

    /** What has changed since the last completed revision; null if nothing has. It is guarded by this object's lock. */
    private @Nullable ChangeSet unreported;

    /**
     * A revision that has been rendered and checked.
     *
     * @param checked what the check phase found, which leaves out the failures that browsers report
     * @param messages what every client is told about the whole site
     */
    record CompletedRevision(
            long revision,
            RenderedSite site,
            List<Finding> checked,
            SocketMessage.Problems findings,
            List<StateMessage> messages) {
        void offerTo(ClientSession client) {
            messages.forEach(message -> client.offer(revision, message));
        }
    }

    BackgroundRenderer(
            SiteBuilder siteBuilder,
            ClientSessions clients,
            PagePublisher publisher,
            @Nullable ReviewBase review,
            ActivityLog log,
            DependencyListener dependencies) {
        this.siteBuilder = siteBuilder;
        this.clients = clients;
        this.publisher = publisher;
        this.review = review;
        this.log = log;
        this.dependencies = dependencies;
        this.reporter = new ChangeReporter(siteBuilder.tree().roots(), log);
        clients.addReportListener(reportListener);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Pinging ends with the executor, and cannot throw.
    void pingClientsPeriodically() {
        executor.scheduleAtFixedRate(
                clients::ping,
                ClientSessions.PING_INTERVAL_SECONDS,
                ClientSessions.PING_INTERVAL_SECONDS,
                TimeUnit.SECONDS);
    }

    /** Null until the first revision is complete. */
    @Nullable
    CompletedRevision lastCompleted() {
        return lastCompleted;
    }

    /** Cancels the work on every revision before {@code revision}. */
    synchronized void supersedeWith(SiteRevision revision, @Nullable ChangeSet change) {
        unreported = change == null ? unreported : change.mergedWith(unreported);
        newestRevision = revision.number();
    }

    void schedule(SiteRevision revision, Duration delay) {
        schedule(() -> complete(revision), delay);
    }

    private void scheduleReports() {
        if (reportsScheduled.compareAndSet(false, true)) {
            Faults.guard(() -> schedule(this::takeReports, REPORT_DELAY), this::reportFault);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own faults.
    private void schedule(Runnable task, Duration delay) {
        executor.schedule(() -> Faults.guard(task, this::reportFault), delay.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Work that was cancelled, or that closing has cut short, is no fault. */
    void reportFault(Throwable fault) {
        if (!(fault instanceof CancellationException) && !isClosed()) {
            log.fault(fault);
        }
    }

    private void complete(SiteRevision revision) {
        cancelIfSuperseded(revision);
        Progress cancellation = (done, total) -> cancelIfSuperseded(revision);
        RenderedSite site = revision.site().renderAll(false, cancellation);
        publisher.renderAndPush(
                revision,
                clients.all().stream()
                        .filter(client -> !revision.hasChapterOf(client))
                        .toList());
        List<Finding> checked = checker.check(site, cancellation);
        ChangeSet change = takeUnreported(revision);
        siteBuilder.evictUnused(site);

        Set<Path> paths = siteBuilder.tree().paths();
        announce(change == null ? Set.of() : change.possiblyChangedFiles(), site);
        if (change != null) {
            reporter.reportChange(change, siteBuilder.renderCount(), paths);
        }
        List<Finding> findings = browserFindings.addTo(checked, site, clients.all());
        reporter.reportProblems(findings, site);
        dependencies.dependsOn(paths);

        List<StateMessage> messages = new ArrayList<>();
        if (review != null) {
            messages.add(StateMessage.of(review.compare(site, clients.anyShowsDiff())));
        }
        publish(revision.number(), site, checked, findings, messages);
    }

    /** Updates the findings of the last revision. If a later revision is under way, that one takes the reports. */
    private void takeReports() {
        reportsScheduled.set(false);
        CompletedRevision last = lastCompleted;
        if (last != null && last.revision() == newestRevision) {
            List<Finding> findings = browserFindings.addTo(last.checked(), last.site(), clients.all());
            reporter.reportProblems(findings, last.site());
            publish(last.revision(), last.site(), last.checked(), findings, last.messages());
        }
    }

    /** Sends every client the findings, and those of {@code others} that are about something else. */
    private void publish(
            long revision,
            RenderedSite site,
            List<Finding> checked,
            List<Finding> findings,
            List<StateMessage> others) {
        List<StateMessage> messages = new ArrayList<>(others);
        messages.removeIf(message -> message.type() == SocketMessage.Problems.class);
        SocketMessage.Problems problems =
                SocketMessage.Problems.of(findings, site.book().urls());
        messages.add(StateMessage.of(problems));
        // A branch's clients outlive its preview, whose files may have been deleted while they were being compared.
        if (!isClosed()) {
            CompletedRevision completed = new CompletedRevision(revision, site, checked, problems, messages);
            lastCompleted = completed;
            clients.all().forEach(completed::offerTo);
        }
    }

    private synchronized @Nullable ChangeSet takeUnreported(SiteRevision revision) {
        cancelIfSuperseded(revision);
        ChangeSet change = unreported;
        unreported = null;
        return change;
    }

    private void cancelIfSuperseded(SiteRevision revision) {
        if (newestRevision != revision.number() || isClosed()) {
            throw new CancellationException();
        }
    }

    /**
     * Tells the clients which assets to reload, and where the edit is.
     *
     * @param suspects the files that may have changed; empty if only the book's code has made something
     */
    private void announce(Set<Path> suspects, RenderedSite after) {
        if (clients.all().isEmpty()) {
            return;
        }
        CompletedRevision last = lastCompleted;
        RenderedSite before = last == null ? null : last.site();
        Set<String> assets = new TreeSet<>(after.copiesOf(suspects));
        if (before != null) {
            assets.addAll(before.copiesOf(suspects));
        }
        assets.addAll(after.programFiles().changedSince(before == null ? null : before.programFiles()));
        if (!assets.isEmpty()) {
            clients.broadcast(
                    new SocketMessage.Assets(assets.stream().map(Urls::encode).toList()));
        }
        EditLocation.between(before, after, suspects, clients.pages())
                .ifPresent(edit -> clients.broadcast(
                        new SocketMessage.Edited(after.book().urls().pageHref(edit.page()), edit.block())));
    }

    boolean isClosed() {
        return executor.isShutdown();
    }

    @Override
    public void close() {
        clients.removeReportListener(reportListener);
        executor.shutdownNow();
    }
}
