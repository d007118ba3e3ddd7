package dev.galley.serve.preview;

import dev.galley.book.Book;
import dev.galley.book.TableOfContents;
import dev.galley.diagnostic.ActivityLog;
import dev.galley.serve.review.ReviewBase;
import dev.galley.serve.socket.ClientSession;
import dev.galley.serve.socket.ClientSessions;
import dev.galley.serve.socket.SocketMessages;
import dev.galley.site.Site;
import dev.galley.site.SiteBuilder;
import dev.galley.support.Json;
import dev.galley.support.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One book as it is now, and its open tabs.
 *
 * <p>A change goes in two steps. The caller's thread renders and pushes the chapters that tabs are showing, and
 * nothing else. The {@link BackgroundRenderer} then does the rest.
 */
public final class Preview implements AutoCloseable {
    /** The browser is often on this machine, and gets the cores to itself while it shows an edit. */
    private static final int HEAD_START_MILLIS = 40;

    /** The first request, which tends to come at once, has the cores to itself, unless the rest is little work. */
    private static final int FIRST_HEAD_START_MILLIS = 200;

    private static final int FEW_CHAPTERS = 30;

    private final SiteBuilder siteBuilder;
    private final BackgroundRenderer settler;
    private final ClientSessions clients;
    private final @Nullable ReviewBase review;
    private final OutputRefresher outputs;

    /** Held while an edition is made and pushed, so that they come one at a time. */
    private final Object publishing = new Object();

    /**
     * @param review null if there is nothing to compare the book with
     * @param follow told, after each edition, of every path that the site depends on
     */
    public Preview(
            SiteBuilder siteBuilder,
            ClientSessions clients,
            @Nullable ReviewBase review,
            ActivityLog log,
            Consumer<Set<Path>> follow) {
        this.clients = clients;
        this.review = review;
        this.siteBuilder = siteBuilder;
        this.settler = new BackgroundRenderer(
                siteBuilder, clients, review, log, follow, new SiteRevision(clients.nextEdition(), siteBuilder.site()));
        this.outputs = new OutputRefresher(this::showAgain, log);
        siteBuilder.programs().listen(outputs::arrive);
    }

    /** Starts rendering the pages that nobody has asked for. */
    public void start() {
        settler.keepTabsAlive();
        settler.settleLater(
                settler.current(),
                site().book().contents().chapters().size() > FEW_CHAPTERS ? FIRST_HEAD_START_MILLIS : 0);
    }

    public Site site() {
        return settler.current().site();
    }

    /** Takes in changes at or below {@code paths}, first noticed at {@code sinceNanos}. One thread calls this at a time. */
    public void update(Set<Path> paths, long sinceNanos) {
        long renders = siteBuilder.renders();
        Set<Path> changed = siteBuilder.tree().refresh(paths);
        // Until the first edition has settled, a tab may be showing a file that the site has not looked at yet.
        if (changed.isEmpty() && settler.last() != null) {
            return;
        }
        publish(new ChangeSet(paths, changed, sinceNanos, renders));
    }

    /** Makes a new edition though no file has changed: code has printed more, or the base of the marks has moved. */
    public void showAgain() {
        publish(null);
    }

    private void publish(@Nullable ChangeSet change) {
        synchronized (publishing) {
            if (settler.isClosed()) {
                return;
            }
            SiteRevision revision = new SiteRevision(clients.nextEdition(), siteBuilder.site());
            settler.moveOn(revision, change);
            try {
                ClientSessions.update(
                        clients.all().stream()
                                .filter(client -> revision.site().isChapter(client.page()))
                                .toList(),
                        revision,
                        review);
            } finally {
                settler.settleLater(revision, clients.all().isEmpty() ? 0 : HEAD_START_MILLIS);
            }
        }
    }

    /** The site once all of its code has run. */
    public Site finishedSite() throws InterruptedException {
        while (true) {
            long news = outputs.await();
            Site site = site();
            site.survey(false, Progress.NONE);
            siteBuilder.programs().awaitIdle();
            if (outputs.await() == news) {
                return site;
            }
        }
    }

    /** Adds the tab, and sends it whatever changed since its page was loaded. */
    public void join(ClientSession client) {
        clients.add(client);
        preferOpenPages();
        ClientSessions.update(List.of(client), settler.current(), review);
        BackgroundRenderer.Settled last = settler.last();
        if (last != null) {
            last.news().forEach(state -> client.offer(last.revision().number(), state));
        }
        if (client.showsChanges() && review != null && !review.isAlwaysOn()) {
            // The last edition may have settled while nobody wanted its chapters marked.
            showAgain();
        }
    }

    private void preferOpenPages() {
        if (siteBuilder.programs().busy()) {
            Book book = site().book();
            siteBuilder
                    .programs()
                    .prefer(clients.pages().stream()
                            .map(path -> book.contents()
                                    .chapterAt(path)
                                    .map(TableOfContents.Chapter::file)
                                    .orElse(book.urls().home()))
                            .collect(Collectors.toSet()));
        }
    }

    /** {@code quiet} says that no change is on its way here. */
    public Map<String, Object> status(boolean quiet) {
        // In the order in which work is handed on, so that none is missed between two of these looks.
        BackgroundRenderer.Settled last = settler.last();
        boolean running = siteBuilder.programs().busy() || outputs.isPending();
        SiteRevision revision = settler.current();
        boolean upToDate = last != null && last.revision().number() == revision.number();
        return Json.object(
                "pages",
                last != null && upToDate
                        ? last.rendered().pageCount()
                        : revision.site().book().contents().chapters().size(),
                "renders",
                siteBuilder.renders(),
                "idle",
                quiet && upToDate && !running,
                "clients",
                clients.all().size(),
                "problems",
                last == null
                        ? List.of()
                        : last.findings().stream().map(SocketMessages::finding).toList());
    }

    @Override
    public void close() {
        outputs.close();
        settler.close();
    }
}
