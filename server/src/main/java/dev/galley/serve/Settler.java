package dev.galley.serve;

import dev.galley.site.Edit;
import dev.galley.site.Finding;
import dev.galley.site.Press;
import dev.galley.site.Site;
import dev.galley.site.Survey;
import dev.galley.source.Daemon;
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
final class Settler implements AutoCloseable {
    private final Press press;
    private final Tabs tabs;
    private final @Nullable Review review;
    private final Log log;
    private final Report report;
    private final Consumer<Set<Path>> follow;

    private final ScheduledExecutorService background =
            Executors.newSingleThreadScheduledExecutor(task -> Daemon.of("render", task));

    private volatile Edition current;
    private volatile @Nullable Settled settled;

    /** What has changed since the last edition that was settled; null if nothing has. Guarded by this. */
    private @Nullable Change pending;

    /** An edition whose every page is rendered. */
    record Settled(Edition edition, Survey survey, List<Finding> findings, List<Messages.State> news) {}

    Settler(Press press, Tabs tabs, @Nullable Review review, Log log, Consumer<Set<Path>> follow, Edition first) {
        this.press = press;
        this.tabs = tabs;
        this.review = review;
        this.log = log;
        this.report = new Report(press.tree().bounds(), log);
        this.follow = follow;
        this.current = first;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Pinging ends with the executor, and cannot throw.
    void keepTabsAlive() {
        background.scheduleAtFixedRate(tabs::ping, Tabs.PING_SECONDS, Tabs.PING_SECONDS, TimeUnit.SECONDS);
    }

    Edition current() {
        return current;
    }

    /** Null until the first edition has settled. */
    @Nullable
    Settled last() {
        return settled;
    }

    /** Stops the work on every earlier edition. */
    synchronized void moveOn(Edition edition, @Nullable Change change) {
        pending = change == null ? pending : change.after(pending);
        current = edition;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own faults.
    void settleLater(Edition edition, int millis) {
        background.schedule(
                () -> {
                    try {
                        settle(edition);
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

    private void settle(Edition edition) {
        Site site = edition.site();
        stopIfOutdated(edition);
        Survey survey = site.survey(false, (done, total) -> stopIfOutdated(edition));
        Tabs.update(
                tabs.all().stream().filter(tab -> !site.isChapter(tab.page())).toList(), edition, review);
        List<Finding> findings = site.findings();
        Change change;
        synchronized (this) {
            stopIfOutdated(edition);
            change = pending;
            pending = null;
        }
        Settled before = settled;
        Set<Path> read = press.tree().paths();
        if (change != null) {
            announce(change, before == null ? null : before.survey(), survey);
            report.change(change, press.renders(), read);
        }
        report.problems(findings);
        follow.accept(read);
        List<Messages.State> news = new ArrayList<>();
        if (review != null) {
            news.add(review.news(site, tabs.anyShowsChanges()));
        }
        news.add(Messages.problems(findings));
        if (isClosed()) {
            // A branch's tabs outlive it, and its files may have gone while they were being compared.
            return;
        }
        settled = new Settled(edition, survey, findings, news);
        tabs.all().forEach(tab -> news.forEach(state -> tab.offer(edition.number(), state)));
    }

    private void stopIfOutdated(Edition edition) {
        if (current.number() != edition.number() || isClosed()) {
            throw new CancellationException();
        }
    }

    private void announce(Change change, @Nullable Survey before, Survey after) {
        if (tabs.all().isEmpty()) {
            return;
        }
        Set<Path> suspects = change.suspects();
        Set<String> files = new TreeSet<>(after.filesAt(suspects));
        if (before != null) {
            files.addAll(before.filesAt(suspects));
        }
        if (!files.isEmpty()) {
            tabs.send(Messages.assets(files));
        }
        Edit.between(before, after, suspects, tabs.pages())
                .map(Messages::edited)
                .ifPresent(tabs::send);
    }

    boolean isClosed() {
        return background.isShutdown();
    }

    @Override
    public void close() {
        background.shutdownNow();
    }
}
