package dev.galley.serve;

import dev.galley.book.Book;
import dev.galley.book.Contents;
import dev.galley.site.Press;
import dev.galley.site.Progress;
import dev.galley.site.Site;
import dev.galley.source.Json;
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
 * nothing else. The {@link Settler} then does the rest.
 */
final class Preview implements AutoCloseable {
    /** The browser is often on this machine, and gets the cores to itself while it shows an edit. */
    private static final int HEAD_START_MILLIS = 40;

    /** The first request, which tends to come at once, has the cores to itself, unless the rest is little work. */
    private static final int FIRST_HEAD_START_MILLIS = 200;

    private static final int FEW_CHAPTERS = 30;

    private final Press press;
    private final Settler settler;
    private final Tabs tabs;
    private final @Nullable Review review;
    private final OutputNews outputs;

    /** Held while an edition is made and pushed, so that they come one at a time. */
    private final Object publishing = new Object();

    /**
     * @param review null if there is nothing to compare the book with
     * @param follow told, after each edition, of every path that the site depends on
     */
    Preview(Press press, Tabs tabs, @Nullable Review review, Log log, Consumer<Set<Path>> follow) {
        this.tabs = tabs;
        this.review = review;
        this.press = press;
        this.settler = new Settler(press, tabs, review, log, follow, new Edition(tabs.nextEdition(), press.site()));
        this.outputs = new OutputNews(this::showAgain, log);
        press.programs().listen(outputs::arrive);
    }

    /** Starts rendering the pages that nobody has asked for. */
    void start() {
        settler.keepTabsAlive();
        settler.settleLater(
                settler.current(),
                site().book().contents().chapters().size() > FEW_CHAPTERS ? FIRST_HEAD_START_MILLIS : 0);
    }

    Site site() {
        return settler.current().site();
    }

    /** Takes in changes at or below {@code paths}, first noticed at {@code sinceNanos}. One thread calls this at a time. */
    void update(Set<Path> paths, long sinceNanos) {
        long renders = press.renders();
        Set<Path> changed = press.tree().refresh(paths);
        // Until the first edition has settled, a tab may be showing a file that the site has not looked at yet.
        if (changed.isEmpty() && settler.last() != null) {
            return;
        }
        publish(new Change(paths, changed, sinceNanos, renders));
    }

    /** Makes a new edition though no file has changed: code has printed more, or the base of the marks has moved. */
    void showAgain() {
        publish(null);
    }

    private void publish(@Nullable Change change) {
        synchronized (publishing) {
            if (settler.isClosed()) {
                return;
            }
            Edition edition = new Edition(tabs.nextEdition(), press.site());
            settler.moveOn(edition, change);
            try {
                Tabs.update(
                        tabs.all().stream()
                                .filter(tab -> edition.site().isChapter(tab.page()))
                                .toList(),
                        edition,
                        review);
            } finally {
                settler.settleLater(edition, tabs.all().isEmpty() ? 0 : HEAD_START_MILLIS);
            }
        }
    }

    /** The site once all of its code has run. */
    Site finishedSite() throws InterruptedException {
        while (true) {
            long news = outputs.await();
            Site site = site();
            site.survey(false, Progress.NONE);
            press.programs().awaitIdle();
            if (outputs.await() == news) {
                return site;
            }
        }
    }

    /** Adds the tab, and sends it whatever changed since its page was loaded. */
    void join(Tab tab) {
        tabs.add(tab);
        preferOpenPages();
        Tabs.update(List.of(tab), settler.current(), review);
        Settler.Settled last = settler.last();
        if (last != null) {
            last.news().forEach(state -> tab.offer(last.edition().number(), state));
        }
        if (tab.showsChanges() && review != null && !review.isAlwaysOn()) {
            // The last edition may have settled while nobody wanted its chapters marked.
            showAgain();
        }
    }

    private void preferOpenPages() {
        if (press.programs().busy()) {
            Book book = site().book();
            press.programs()
                    .prefer(tabs.pages().stream()
                            .map(path -> book.contents()
                                    .chapterAt(path)
                                    .map(Contents.Chapter::file)
                                    .orElse(book.urls().home()))
                            .collect(Collectors.toSet()));
        }
    }

    /** {@code quiet} says that no change is on its way here. */
    Map<String, Object> status(boolean quiet) {
        // In the order in which work is handed on, so that none is missed between two of these looks.
        Settler.Settled last = settler.last();
        boolean running = press.programs().busy() || outputs.isPending();
        Edition edition = settler.current();
        boolean upToDate = last != null && last.edition().number() == edition.number();
        return Json.object(
                "pages",
                last != null && upToDate
                        ? last.survey().pageCount()
                        : edition.site().book().contents().chapters().size(),
                "renders",
                press.renders(),
                "idle",
                quiet && upToDate && !running,
                "clients",
                tabs.all().size(),
                "problems",
                last == null
                        ? List.of()
                        : last.findings().stream().map(Messages::finding).toList());
    }

    @Override
    public void close() {
        outputs.close();
        settler.close();
    }
}
