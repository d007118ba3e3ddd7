package dev.galley.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.site.Site;
import dev.galley.site.SiteBuilder;
import dev.galley.site.SiteOptions;
import dev.galley.source.ReadableRoots;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class OutputListenerTest {
    @Test
    @Timeout(60)
    void outputIsStillReportedAfterTheListenerHasFailed(@TempDir Path temp) throws Exception {
        TestBook book =
                TestBook.in(temp).chapter("a.md", "```bash run\ntrue\n```").chapter("b.md", "```bash run\ntrue\n```");
        SiteOptions options =
                SiteOptions.of(CodeRunner.Mode.LIVE, false, false, false, Map.of("PATH", System.getenv("PATH")));
        AtomicInteger reports = new AtomicInteger();
        try (SiteBuilder builder = new SiteBuilder(ReadableRoots.around(book.root(), List.of()), options)) {
            builder.execution().onOutput(() -> {
                reports.incrementAndGet();
                Thread.currentThread().setUncaughtExceptionHandler((thread, expected) -> {});
                throw new IllegalStateException("the listener fails");
            });
            Site site = builder.load();

            for (String page : List.of("a.html", "b.html")) {
                site.renderPath(page);
                builder.execution().awaitIdle();
            }
        }
        assertThat(reports).hasValue(2);
    }
}
