package dev.galley.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.support.DaemonThreads;
import dev.galley.testing.Await;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The save window is an hour here, so a wait that should not happen runs into the test's time limit. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MidSaveTest {
    private static final Duration SAVE = Duration.ofHours(1);

    private Path file;
    private FileStatus status;

    @BeforeEach
    void truncate(@TempDir Path temp) throws IOException {
        Path root = temp.toRealPath();
        file = Files.createFile(root.resolve("a.md"));
        status = FileStatus.of(file, new ReadableRoots(root, List.of(root)));
    }

    @Test
    void aFileThatWasJustEmptiedIsReadOnceItIsWritten() throws Exception {
        FutureTask<SourceText> read = new FutureTask<>(() -> SourceText.read(status, SAVE));
        Thread reader = DaemonThreads.start("reader", read);
        Await.until(() -> assertThat(reader.getState()).isIn(Thread.State.TIMED_WAITING, Thread.State.TERMINATED));

        Files.writeString(file, "text");

        assertThat(read.get().text()).isEqualTo("text");
    }

    @ParameterizedTest
    @ValueSource(ints = {-2, 2})
    void aFileWhoseTimeIsFarFromNowIsSimplyEmpty(int hours) throws IOException {
        Files.setLastModifiedTime(file, FileTime.from(Instant.now().plus(Duration.ofHours(hours))));

        assertThat(SourceText.read(status, SAVE).text()).isEmpty();
    }
}
