package dev.galley.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.PackagedJar;
import dev.galley.testing.TestBook;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ExportIT {
    @Test
    void aKilledRunLeavesWholeFilesAndTheNextMendsIt(@TempDir Path temp) throws Exception {
        TestBook book = TestBook.in(temp).chapter("a.md", "old");
        IntStream.range(0, 1500).forEach(n -> book.file("src/old/" + n + ".txt", "old"));
        book.build().clean();
        book.move("src/old", "src/new")
                .file("src/a.md", "new")
                .build("-d", "fresh")
                .clean();
        Map<String, byte[]> before = book.files("book");
        Map<String, byte[]> after = book.files("fresh");

        for (String moment : List.of("book/.galley-stage/20", "book/new")) {
            Process build = PackagedJar.command(book, List.of(), "build").start();
            while (build.isAlive() && !Files.exists(book.path(moment))) {
                Thread.sleep(1);
            }
            build.destroyForcibly().waitFor();
            book.files("book").forEach((path, bytes) -> {
                if (!path.startsWith(".galley")) {
                    assertThat(Arrays.equals(bytes, before.get(path)) || Arrays.equals(bytes, after.get(path)))
                            .as(path)
                            .isTrue();
                }
            });
        }

        book.move("src/new", "src/newest").build().clean();
        book.build("-d", "fresh").clean();
        assertThat(book.files("book")).containsExactlyEntriesOf(book.files("fresh"));
    }

    @Test
    void namesOutsideAsciiWorkInTheCLocale(@TempDir Path temp) throws Exception {
        TestBook book = TestBook.in(temp).chapter("größe/日本.md", "![](é.png)").file("src/größe/é.png", "png");
        ProcessBuilder build = PackagedJar.command(book, List.of(), "build", "--strict");
        build.environment().put("LC_ALL", "C");
        assertThat(build.start().waitFor()).as(PackagedJar.output(book)).isZero();
        assertThat(book.files("book")).containsKeys("größe/日本.html", "größe/é.png");
    }
}
