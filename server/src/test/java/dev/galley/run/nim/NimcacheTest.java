package dev.galley.run.nim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NimcacheTest {
    @Test
    void aSeedFillsTheCachesOfItsFolderAndSurvivesAKilledCompiler(@TempDir Path temp) throws IOException {
        Nimcache first = new Nimcache(Files.createDirectory(temp.resolve("first")));
        FileTime earlier = FileTime.from(Instant.now().minusSeconds(60));
        for (String name : List.of("os.nim.c", "os.nim.c.o", "program.json")) {
            Files.setLastModifiedTime(
                    Files.writeString(first.folder().resolve(name), "gcc " + first.folder()), earlier);
        }
        NimcacheSeeds seeds = new NimcacheSeeds(temp.resolve("seeds"));
        seeds.offer(Path.of("book/a.nim"), first);
        Nimcache second = new Nimcache(temp.resolve("second"));

        assertThat(seeds.fill(Path.of("book/part/b.nim"), second)).isFalse();
        assertThat(seeds.fill(Path.of("book/b.nim"), second)).isTrue();
        Instant start = Instant.now().minusSeconds(30);
        Files.writeString(second.folder().resolve("b.nim.c.o"), "half");
        second.deleteChangedSince(start);

        assertThat(second.folder().toFile().list()).containsExactlyInAnyOrder("os.nim.c", "os.nim.c.o");
        assertThat(second.folder().resolve("os.nim.c")).hasContent("gcc " + second.folder());
    }
}
