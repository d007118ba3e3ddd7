package dev.galley.check.examples;

import dev.galley.support.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Gathers the results that threads deliver in any order, and reports the progress. One thread announces every result
 * before the first is delivered. Deliveries hold this object's lock, so the listeners are called one at a time.
 */
final class ResultCollector {
    private final Progress progress;
    private final Consumer<TestedPage> onPageTested;
    private final List<PendingPage> pages = new ArrayList<>();
    private int expected;
    private int delivered;

    private static final class PendingPage {
        private final String path;
        private final SortedMap<Integer, ExampleResult> results = new TreeMap<>();
        private int expected;

        PendingPage(String path) {
            this.path = path;
        }

        TestedPage toTestedPage() {
            return new TestedPage(path, List.copyOf(results.values()));
        }
    }

    ResultCollector(Progress progress, Consumer<TestedPage> onPageTested) {
        this.progress = progress;
        this.onPageTested = onPageTested;
    }

    void startPage(String path) {
        pages.add(new PendingPage(path));
    }

    /** Announces the next example of the page that was started last, and returns where to deliver its result. */
    Consumer<ExampleResult> expect() {
        PendingPage page = pages.get(pages.size() - 1);
        int position = page.expected++;
        expected++;
        return result -> deliver(page, position, result);
    }

    /** Reports the total, because the first result may take long. */
    synchronized void reportStart() {
        progress.advance(delivered, expected);
    }

    private synchronized void deliver(PendingPage page, int position, ExampleResult result) {
        page.results.put(position, result);
        progress.advance(++delivered, expected);
        if (page.results.size() == page.expected) {
            onPageTested.accept(page.toTestedPage());
        }
    }

    synchronized List<TestedPage> pages() {
        return pages.stream().map(PendingPage::toTestedPage).toList();
    }
}
