package dev.galley.run;

import static dev.galley.run.Notebook.block;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Await;
import dev.galley.testing.PackagedJar;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class RunIT {
    @ParameterizedTest(name = "killed: {0}")
    @ValueSource(booleans = {false, true})
    void noProcessOrFolderOutlivesGalley(boolean killed, @TempDir Path temp) throws IOException {
        Path tempFolder = Files.createDirectory(temp.resolve("tmp"));
        TestBook book = TestBook.in(temp)
                .chapter(
                        "a.md",
                        block("java run", "new ProcessBuilder(\"sleep\", \"1000\").start();")
                                + block(
                                        "bash run",
                                        "set -m; sleep 1000 &\ntouch \"$READY\"; while :; do sleep 1; done"));
        ProcessBuilder command = PackagedJar.command(book, List.of(), "serve", "--port", "0");
        command.environment().put("TMPDIR", tempFolder.toString());
        command.environment().put("READY", temp.resolve("ready").toString());
        Process galley = command.start();
        try {
            Await.until(() -> assertThat(temp.resolve("ready"))
                    .as(PackagedJar.output(book))
                    .exists());
            List<Long> started = galley.descendants().map(ProcessHandle::pid).toList();
            assertThat(started).hasSizeGreaterThan(4);
            assertThat(tempFolder).isNotEmptyDirectory();

            if (killed) {
                galley.destroyForcibly();
            } else {
                galley.destroy();
            }

            started.forEach(id -> Processes.awaitGone(id.toString()));
            Await.until(() -> assertThat(tempFolder).isEmptyDirectory());
        } finally {
            galley.destroyForcibly();
        }
    }
}
