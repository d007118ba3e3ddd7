package dev.galley.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Opening a pipe blocks for ever, so a fault here runs into the test's time limit. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SpecialFilesTest {
    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp).chapter("a.md", "a").chapter("b.md", "b");
    }

    @Test
    void aLoopOfLinksIsNamedWhereverItIsUsed() {
        book.build().clean();
        Map<String, byte[]> before = book.files("book");
        book.delete("src/b.md")
                .link("src/b.md", "b.md")
                .link("src/ping", "pong")
                .link("src/pong", "ping")
                .link("src/d/up", "..")
                .file("src/a.md", "{{#include ping}}\n![](pong/i.png)");
        String loop = "its symbolic links form a loop";
        assertThat(book.build().exited(1).problems())
                .containsExactly(
                        "src/SUMMARY.md:2: error: cannot read the chapter src/b.md: " + loop,
                        "src/a.md:1: error: cannot include ping: " + loop,
                        "src/a.md:2: warning: missing file pong/i.png (" + loop + ")",
                        "src/d/up: warning: left out of the site: it is a link to a folder that holds it",
                        "src/ping: warning: left out of the site: " + loop,
                        "src/pong: warning: left out of the site: " + loop);
        assertThat(book.files("book")).containsExactlyEntriesOf(before);
    }

    @Test
    void aPipeIsNamedAndNeverOpened() throws Exception {
        book.delete("src/b.md").file("src/a.md", "{{#include pipe}}\n[](pipe)");
        pipes("src/b.md", "src/pipe");
        String pipe = "it is not a regular file";
        assertThat(book.build().exited(1).problems())
                .containsExactly(
                        "src/SUMMARY.md:2: error: cannot read the chapter src/b.md: " + pipe,
                        "src/a.md:1: error: cannot include pipe: " + pipe,
                        "src/a.md:2: warning: dead link to pipe (" + pipe + ")",
                        "src/pipe: warning: left out of the site: " + pipe);

        pipes("book.toml");
        assertThat(book.build().exited(1).problems()).contains("book.toml: error: cannot read the settings: " + pipe);
    }

    @Test
    void contentsThatAreAPipeBlameNoChapter() throws Exception {
        book.delete("src/SUMMARY.md");
        pipes("src/SUMMARY.md");
        assertThat(book.build().exited(1).problems())
                .containsExactly("src/SUMMARY.md: error: cannot read the contents: it is not a regular file");
    }

    private void pipes(String... names) throws IOException, InterruptedException {
        for (String name : names) {
            assertThat(new ProcessBuilder("mkfifo", book.path(name).toString())
                            .start()
                            .waitFor())
                    .isZero();
        }
    }
}
