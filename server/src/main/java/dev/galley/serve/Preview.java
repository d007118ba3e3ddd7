package dev.galley.serve;

import dev.galley.site.Edit;
import dev.galley.site.Finding;
import dev.galley.site.Press;
import dev.galley.site.Site;
import dev.galley.site.Survey;
import dev.galley.source.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.jetty.websocket.api.Session;
import org.jspecify.annotations.Nullable;

/**
 * One book as it is now, and its open tabs.
 *
 * <p>A change goes in two steps. The caller's thread renders and pushes the chapters that tabs are showing, and
 * nothing else. A background thread then renders the rest, checks links and reports; a newer change interrupts it
 * between two pages, and takes over its work.
 */
final class Preview implements AutoCloseable {
    private static final int PING_SECONDS = 15;

    private final Press press;
    private final Log log;
    private final Report report;
    private final Consumer<Set<Path>> follow;
    private final Tabs tabs = new Tabs();
    private final ScheduledExecutorService background = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "galley-render");
        thread.setDaemon(true);
        return thread;
    });

    private volatile Edition current;
    private volatile @Nullable Settled settled;

    /** What has changed since the last edition that was settled; null if nothing has. Guarded by this. */
    private @Nullable Change pending;

    /** An edition whose every page is rendered. */
    private record Settled(Edition edition, Survey survey, List<Finding> findings, Messages.State problems) {}

    /** @param follow told, after each edition, of every path that the site depends on */
    Preview(Press press, Log log, Consumer<Set<Path>> follow) {
        this.press = press;
        this.log = log;
        this.report = new Report(press.tree().bounds(), log);
        this.follow = follow;
        this.current = new Edition(1, press.site());
    }

    /** Starts rendering the pages that nobody has asked for. */
    @SuppressWarnings("FutureReturnValueIgnored") // Pinging ends with the executor, and cannot throw.
    void start() {
        background.scheduleAtFixedRate(
                () -> tabs.all().forEach(Tab::ping), PING_SECONDS, PING_SECONDS, TimeUnit.SECONDS);
        settleLater(current);
    }

    Site site() {
        return current.site();
    }

    /** Takes in changes at or below {@code paths}, first noticed at {@code sinceNanos}. One thread calls this at a time. */
    void update(Set<Path> paths, long sinceNanos) {
        long renders = press.renders();
        Set<Path> changed = press.tree().refresh(paths);
        // Until the first edition has settled, a tab may be showing a file that the site has not looked at yet.
        if (changed.isEmpty() && settled != null) {
            return;
        }
        Edition edition = new Edition(current.number() + 1, press.site());
        synchronized (this) {
            pending = new Change(paths, changed, sinceNanos, renders).after(pending);
            current = edition;
        }
        try {
            Tabs.update(
                    tabs.all().stream()
                            .filter(tab -> edition.site().isChapter(tab.page()))
                            .toList(),
                    edition);
        } finally {
            settleLater(edition);
        }
    }

    private void settleLater(Edition edition) {
        background.execute(() -> {
            try {
                settle(edition);
            } catch (CancellationException e) {
                // A newer edition is next in the queue.
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                log.fault(e);
            }
        });
    }

    private void settle(Edition edition) {
        Site site = edition.site();
        stopIfOutdated(edition);
        Survey survey = site.survey(false, (done, total) -> stopIfOutdated(edition));
        Tabs.update(
                tabs.all().stream().filter(tab -> !site.isChapter(tab.page())).toList(), edition);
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
        Settled now = new Settled(edition, survey, findings, Messages.problems(findings));
        settled = now;
        tabs.all().forEach(tab -> tab.offer(edition.number(), now.problems()));
    }

    private void stopIfOutdated(Edition edition) {
        if (current.number() != edition.number() || background.isShutdown()) {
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

    /** Adds the tab, and sends it whatever changed since its page was loaded. */
    void join(Tab tab) {
        tabs.add(tab);
        Tabs.update(List.of(tab), current);
        Settled last = settled;
        if (last != null) {
            tab.offer(last.edition().number(), last.problems());
        }
    }

    void leave(Session session) {
        tabs.remove(session);
    }

    /** {@code quiet} says that no change is on its way here. */
    Map<String, Object> status(boolean quiet) {
        Settled last = settled;
        Edition edition = current;
        boolean upToDate = last != null && last.edition().number() == edition.number();
        return Json.object(
                "pages",
                last != null && upToDate
                        ? last.survey().pageCount()
                        : edition.site().book().contents().chapters().size(),
                "renders",
                press.renders(),
                "idle",
                quiet && upToDate,
                "clients",
                tabs.all().size(),
                "problems",
                last == null
                        ? List.of()
                        : last.findings().stream().map(Messages::finding).toList());
    }

    @Override
    public void close() {
        background.shutdownNow();
    }
}
