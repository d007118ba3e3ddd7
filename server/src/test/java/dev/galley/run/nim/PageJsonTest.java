package dev.galley.run.nim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.source.ReadableRoots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageJsonTest {
    @Test
    void localPathsBecomeRelativeUnlessTheAuthorWroteThem(@TempDir Path temp) throws IOException {
        Path root = temp.resolve("book");
        ProgramPaths paths = new ProgramPaths(
                new ReadableRoots(root, List.of(root)),
                root.resolve("page.nim"),
                temp.resolve("run/1/code/modules"),
                Optional.of(temp.resolve("nim/lib")));
        BookMirror mirror = new BookMirror(temp.resolve("run/2/work"), root, temp.resolve("dist/docs"));
        String printed = "in%s %s %s %s"
                .formatted(
                        root.resolve("a.nim"),
                        mirror.home(),
                        temp.resolve("nim/lib/system.nim"),
                        temp.resolve("run/2/code/a.tmp"));
        Map<String, ?> fields = Map.of("blocks", List.of(Map.of("kind", "output", "text", printed)));
        PageJson saved = new PageJson(new JsonObject(fields), paths, mirror);
        Path prose = Files.writeString(temp.resolve("prose.md"), "The book is in " + root + ".");

        assertThat(saved.page(Set.of()).blocks().get(0).text())
                .isEqualTo("ina.nim ../dist/docs system.nim $TMPDIR/a.tmp");
        assertThat(saved.page(Set.of(prose)).blocks().get(0).text())
                .startsWith("in" + root.resolve("a.nim"))
                .endsWith(" $TMPDIR/a.tmp");
    }
}
