package dev.galley.watch.detect;

import static dev.galley.watch.detect.ScratchFiles.await;
import static dev.galley.watch.detect.ScratchFiles.deleteTree;
import static dev.galley.watch.detect.ScratchFiles.write;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.watch.detect.FileEvent.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PathWatchTest {
    @Nested
    @DisabledOnOs(value = OS.MAC, disabledReason = "macOS polls")
    class Native extends Contract {
        @Override
        PathWatch start(Path root, Consumer<FileEvent> changes) throws IOException {
            return NativePathWatch.start(root, changes, failure -> {
                throw new AssertionError(failure);
            });
        }
    }

    @Nested
    class Polling extends Contract {
        @Override
        PathWatch start(Path root, Consumer<FileEvent> changes) {
            return PollingWatch.startForPaths(root, changes);
        }
    }

    abstract static class Contract {
        private final Queue<FileEvent> changes = new ConcurrentLinkedQueue<>();
        private Path base;
        private Path root;
        private Path marker;
        private PathWatch watch;

        abstract PathWatch start(Path root, Consumer<FileEvent> changes) throws IOException;

        @BeforeEach
        void open(@TempDir Path temp) throws IOException {
            base = temp.toRealPath();
            root = Files.createDirectory(base.resolve("book"));
            marker = base.resolve("marker");
            watch = start(root, changes::add);
            watch.watch(Set.of(marker));
        }

        @AfterEach
        void close() throws IOException {
            watch.close();
        }

        @Test
        void aFileIsReportedAndItsNeighboursAreNot() throws IOException {
            Path file = write(base.resolve("code/main.rs"));
            watch(file);

            write(base.resolve("code/other.rs"));
            write(base.resolve("code/deep/other.rs"));
            write(root.resolve("a.md"));
            assertThat(drainReports()).isEmpty();

            assertEditIsReported(file);
        }

        @Test
        void aFileSavedByRenameStaysWatched() throws IOException {
            Path file = write(base.resolve("code/main.rs"));
            watch(file);

            Files.move(write(base.resolve("code/next")), file, ATOMIC_MOVE);
            awaitReport(file);
            assertEditIsReported(file);
        }

        @Test
        void aMissingFileWithMissingParentsIsReportedWhenItAppears() throws IOException {
            Path file = base.resolve("a/b/c/main.rs");
            watch(file);

            assertEditIsReported(file);
            assertEditIsReported(file);
        }

        @Test
        void aFileStaysWatchedWhenAFolderAboveItIsReplaced() throws IOException {
            Path file = write(base.resolve("code/src/main.rs"));
            write(base.resolve("next/src/main.rs"));
            watch(file);

            Files.move(base.resolve("code"), base.resolve("old"));
            Files.move(base.resolve("next"), base.resolve("code"));
            awaitReport(file);
            assertEditIsReported(file);

            drainReports();
            deleteTree(base.resolve("code"));
            awaitReport(file);
            assertEditIsReported(file);
            assertEditIsReported(file);
        }

        @Test
        void aFolderRenamedFromOneWatchedPathToAnotherIsReportedUnderBoth() throws IOException {
            Path before = write(base.resolve("x/code/main.rs"));
            Path after = Files.createDirectory(base.resolve("y")).resolve("code/main.rs");
            watch(before, after);

            Files.move(before.getParent(), after.getParent());
            awaitReport(before);
            awaitReport(after);
            assertEditIsReported(after);
        }

        @Test
        void aNewEntryOfAWatchedFolderIsReported() throws IOException {
            Path folder = Files.createDirectory(base.resolve("theme"));
            watch(folder);

            assertEditIsReported(folder.resolve("new.css"));
        }

        @Test
        void aPathThatIsDroppedIsNoLongerReported() throws IOException {
            Path file = write(base.resolve("code/main.rs"));
            watch(file);
            watch();

            write(file);
            assertThat(drainReports()).isEmpty();
        }

        @Test
        void aReplacedRootIsReported() throws IOException {
            Files.move(root, base.resolve("old"));
            Files.createDirectory(root);

            await().until(() ->
                    changes.stream().anyMatch(change -> change.path().equals(root) && change.kind() == Kind.CREATED));
        }

        private void watch(Path... paths) throws IOException {
            drainReports();
            Set<Path> all = new HashSet<>(List.of(paths));
            all.add(marker);
            watch.watch(all);
        }

        private void assertEditIsReported(Path file) throws IOException {
            drainReports();
            write(file);
            awaitReport(file);
        }

        /** Changes a marker file and waits for its report. Then returns the other reported paths, and clears them. */
        private List<Path> drainReports() throws IOException {
            changes.removeIf(change -> change.path().equals(marker));
            // A rename raises a single event, so no late event of the marker can satisfy the next wait.
            Files.move(write(base.resolve("marker.next")), marker, ATOMIC_MOVE);
            awaitReport(marker);
            List<Path> paths = changes.stream()
                    .map(FileEvent::path)
                    .filter(path -> !path.equals(marker))
                    .toList();
            changes.clear();
            return paths;
        }

        private void awaitReport(Path path) {
            await().alias("a report of " + path)
                    .until(() -> changes.stream().map(FileEvent::path).anyMatch(path::startsWith));
        }
    }
}
