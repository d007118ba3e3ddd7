package dev.galley.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.galley.testing.PackagedJar;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each limit is an error that names it, in a process with a small heap. */
@Tag("slow")
class LimitsIT {
    private static final int MIB = 1 << 20;

    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp);
    }

    @Test
    void sourceFilesPagesAndIncludesAreLimited() throws Exception {
        book.chapter("huge.md", "");
        grow("src/huge.md", 4096L * MIB);
        book.chapter("wide.md", "{{#include part.txt}}\n".repeat(3))
                .file("src/part.txt", "語".repeat(MIB) + "a".repeat(12 * MIB));
        book.chapter("self.md", "{{#include self.md}}{{#include self.md}}");
        chain("deep", 11, 1, "end");
        chain("doubling", 10, 2, "a\n".repeat(100_000));
        chain("hollow", 10, 100, "");
        String tooLarge = ": error: the page is over the limit of 32 MiB after includes";
        assertThat(run(1, List.of()))
                .containsExactly(
                        "src/SUMMARY.md:1: error: cannot read the chapter src/huge.md: it is over the limit of 16 MiB"
                                + " for a source file",
                        "src/deep10.txt:1: error: cannot include deep11.txt: includes are nested over the limit of 10"
                                + " deep",
                        "src/doubling.md:1" + tooLarge,
                        "src/hollow.md:1" + tooLarge,
                        "src/self.md:1: error: cannot include self.md: the includes form a cycle"
                                + " (src/self.md includes src/self.md)",
                        "src/wide.md:3" + tooLarge);
    }

    @Test
    void theNumberOfChaptersIsLimited() throws Exception {
        book.summary(lines(50_001, n -> "- [A](" + n + ".md)\n"));
        assertThat(run(1, List.of()))
                .containsExactly("src/SUMMARY.md:50001: error: the book is over the limit of 50,000 chapters");
    }

    @Test
    void theNumberOfContentsEntriesIsLimited() throws Exception {
        book.summary("\n".repeat(4 * MIB) + "- [](a)\n".repeat(MIB + MIB / 2));
        assertThat(run(1, List.of()))
                .containsExactly("src/SUMMARY.md:" + (4 * MIB + 100_001)
                        + ": error: the contents are over the limit of 100,000 entries");
    }

    @Test
    void nestingAndTheSizeOfTheSettingsAreLimited() throws Exception {
        book.summary(lines(4000, n -> "  ".repeat(n) + "- [A](" + n + ".md)\n")).settings("");
        grow("book.toml", 16L * MIB + 1);
        assertThat(run(1, List.of()))
                .containsExactly(
                        "book.toml: error: cannot read the settings: it is over the limit of 16 MiB for a source file",
                        "src/SUMMARY.md:33: error: the contents are nested over the limit of 32 deep");
    }

    @Test
    void anAssetMayBeLargerThanTheHeap() throws Exception {
        book.chapter("a.md", "<video src='film.mp4'></video>");
        grow("src/film.mp4", 300L * MIB);
        assertThat(run(0, List.of())).isEmpty();
        assertThat(book.path("book/film.mp4")).hasSize(300L * MIB);
    }

    @Test
    void unreadableFilesAreNamedAndTheLastExportStays() throws Exception {
        book.chapter("a.md", "a")
                .chapter("b.md", "{{#include part.txt}}")
                .file("src/part.txt", "part")
                .file("src/i.png", "png")
                .file("src/closed/j.png", "png")
                .build()
                .clean();
        Map<String, byte[]> before = book.files("book");
        for (String name : List.of("a.md", "part.txt", "i.png", "closed")) {
            Files.setPosixFilePermissions(book.path("src/" + name), Set.of());
        }
        // Root reads any file, unless it is started without the capabilities to.
        List<String> launcher = Files.isReadable(book.path("src/a.md"))
                ? List.of("setpriv", "--bounding-set=-all", "--inh-caps=-all")
                : List.of();
        assumeTrue(launcher.isEmpty() || works(launcher), "this user reads every file, and setpriv cannot change that");
        assertThat(run(1, launcher))
                .containsExactly(
                        "src/SUMMARY.md:1: error: cannot read the chapter src/a.md: permission denied",
                        "src/b.md:1: error: cannot include part.txt: permission denied",
                        "src/closed: warning: left out of the site: permission denied",
                        "src/i.png: error: cannot read this file: permission denied",
                        "src/part.txt: error: cannot read this file: permission denied");
        assertThat(book.files("book")).containsExactlyEntriesOf(before);
    }

    private boolean works(List<String> launcher) throws InterruptedException {
        ProcessBuilder test =
                new ProcessBuilder("test", "!", "-r", book.path("src/a.md").toString());
        test.command().addAll(0, launcher);
        try {
            return test.start().waitFor() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    /** A chapter and {@code depth} files, each of which includes the next {@code times} over. */
    private void chain(String name, int depth, int times, String last) {
        book.chapter(name + ".md", "{{#include " + name + "1.txt}}");
        for (int n = 1; n <= depth; n++) {
            String next = "{{#include " + name + (n + 1) + ".txt}}\n";
            book.file("src/" + name + n + ".txt", n == depth ? last : next.repeat(times));
        }
    }

    /** Extends the file sparsely, so that it takes no room on the disk. */
    private void grow(String name, long bytes) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(book.path(name).toFile(), "rw")) {
            file.setLength(bytes);
        }
    }

    /** Builds, and returns the problems. */
    private List<String> run(int status, List<String> launcher) throws IOException, InterruptedException {
        ProcessBuilder command = PackagedJar.command(book, List.of("-Xmx256m"), "build");
        command.command().addAll(0, launcher);
        Process build = command.start();
        try {
            assertThat(build.waitFor(2, TimeUnit.MINUTES)).as("it ends").isTrue();
        } finally {
            build.destroyForcibly();
        }
        assertThat(build.exitValue()).as(PackagedJar.output(book)).isEqualTo(status);
        return PackagedJar.output(book)
                .lines()
                .filter(line -> line.contains(": error: ") || line.contains(": warning: "))
                .toList();
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
    }
}
