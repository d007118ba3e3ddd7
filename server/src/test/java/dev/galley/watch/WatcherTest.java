package dev.galley.watch;

import static dev.galley.watch.detect.ScratchFiles.await;
import static dev.galley.watch.detect.ScratchFiles.deleteTree;
import static dev.galley.watch.detect.ScratchFiles.write;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.watch.detect.WatchMode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WatcherTest {
    private final Queue<Path> reported = new ConcurrentLinkedQueue<>();
    private final Queue<String> notices = new ConcurrentLinkedQueue<>();
    private volatile Predicate<Path> skip = folder -> folder.endsWith("out");
    private volatile Consumer<ChangeBatch> listener = batch -> {};

    private Path outside;
    private Path root;
    private Path chapter;
    private Watcher watcher;
    private int markers;

    @BeforeEach
    void start(@TempDir Path temp) throws IOException {
        outside = temp.toRealPath();
        root = outside.resolve("project/book");
        chapter = write(root.resolve("src/part/a.md"));
        write(root.resolve("out/index.html"));
        write(root.resolve(".git/HEAD"));
        watcher = Watcher.start(root, WatchMode.AUTO, folder -> skip.test(folder), this::onBatch, notices::add);
    }

    @AfterEach
    void stop() {
        watcher.close();
        assertThat(notices).isEmpty();
    }

    @Test
    void anEditRightAfterTheStartIsReportedAndNothingElse() throws IOException {
        write(chapter);

        assertThat(drainReports()).containsExactly(chapter);
    }

    @Test
    void aRootThatIsNoFolderIsRefused() {
        assertThatThrownBy(() -> Watcher.start(chapter, WatchMode.AUTO, skip, listener, notices::add))
                .isInstanceOf(NotDirectoryException.class);
    }

    @Test
    void theListenerFindsTheFileWholeHoweverItIsSaved() throws IOException {
        Queue<String> seen = new ConcurrentLinkedQueue<>();
        watcher.follow(Set.of(chapter));
        listener = batch -> {
            if (batch.paths().contains(chapter)) {
                seen.add(read(chapter));
            }
        };

        Files.move(Files.writeString(chapter.resolveSibling("a.md.tmp"), "renamed"), chapter, ATOMIC_MOVE);
        drainReports();
        Files.delete(chapter);
        Files.writeString(chapter, "recreated");
        drainReports();
        Files.writeString(chapter, "truncated");
        drainReports();

        assertThat(seen.stream().distinct()).containsExactly("renamed", "recreated", "truncated");
    }

    @Test
    void aDeletedOrEmptiedFileIsReportedAfterTheHold() throws IOException {
        Files.writeString(chapter, "");
        awaitReport(chapter);
        drainReports();

        Files.delete(chapter);
        awaitReport(chapter);
    }

    @Test
    void gitAndSkippedFoldersAreNotReported() throws IOException {
        watcher.follow(Set.of(root.resolve(".git/HEAD")));
        write(root.resolve(".git/HEAD"));
        write(root.resolve("src/.git/objects/1"));
        write(root.resolve("out/index.html"));
        write(root.resolve("src/out/new.html"));

        assertThat(drainReports()).isEmpty();
    }

    @Test
    void newFoldersAreWatched() throws IOException {
        Path page = write(root.resolve("src/x/y/z/b.md"));
        awaitReport(page);

        assertStillWatched(page);
    }

    @Test
    void aRenamedFolderIsWatchedUnderItsNewName() throws IOException {
        Files.move(root.resolve("src"), root.resolve("text"));

        assertThat(drainReports()).contains(root.resolve("src"), root.resolve("text"));
        assertStillWatched(root.resolve("text/part/a.md"));
    }

    @Test
    void aReplacedSourceFolderStaysWatchedAfterTheOldFolderIsDeleted() throws IOException {
        write(outside.resolve("new/part/a.md"));
        Files.move(root.resolve("src"), outside.resolve("old"));
        Files.move(outside.resolve("new"), root.resolve("src"));
        awaitReport(root.resolve("src"));
        assertStillWatched(chapter);

        deleteTree(outside.resolve("old"));
        assertStillWatched(chapter);
    }

    @Test
    void aRootReplacedByRenameIsWatched() throws IOException {
        write(outside.resolve("new/src/part/a.md"));
        Files.move(root, outside.resolve("old"));
        Files.move(outside.resolve("new"), root);

        awaitReport(root);
        assertStillWatched(chapter);
    }

    @Test
    void aRootDeletedWithItsParentIsWatchedWhenItReturns() throws IOException {
        deleteTree(outside.resolve("project"));
        awaitReport(root);
        await().until(watcher::isIdle);
        reported.clear();

        write(chapter);
        awaitReport(chapter);
        assertStillWatched(chapter);
    }

    @Test
    void everyFileOfABranchSwitchIsReported() throws IOException {
        Set<Path> pages = new HashSet<>();
        for (int i = 0; i < 300; i++) {
            pages.add(write(root.resolve("src/" + i % 20 + "/" + i + ".md")));
        }

        await().until(() -> pages.stream().allMatch(this::isReported));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anOverflowReportsEverythingAndFindsTheFoldersItHid() throws IOException {
        Path include = followOutside("code/main.rs");
        CompletableFuture<Void> stalled = new CompletableFuture<>();
        CompletableFuture<Void> resume = new CompletableFuture<>();
        skip = folder -> {
            stalled.complete(null);
            resume.join();
            return folder.endsWith("out");
        };
        Files.createDirectory(root.resolve("stall"));
        await().until(stalled::isDone);

        // The JDK keeps 512 events for a folder that is not being read.
        for (int i = 0; i < 1000; i++) {
            write(root.resolve("src/" + i + ".md"));
        }
        Path hidden = write(root.resolve("src/hidden/b.md"));
        resume.complete(null);

        await().untilAsserted(() -> assertThat(reported).contains(root, include));
        assertStillWatched(hidden);
    }

    @Test
    void aFollowedOutsidePathIsReportedOnceAndThenOnlyWhenItChanges() throws IOException {
        Path include = write(outside.resolve("code/main.rs"));
        watcher.follow(Set.of(include, chapter));
        assertThat(drainReports()).containsExactly(include);

        watcher.follow(Set.of(include, chapter, root.resolve("src/missing.md")));
        assertThat(drainReports()).isEmpty();

        write(include);
        awaitReport(include);
    }

    @Test
    void aFollowedFileInASkippedFolderIsWatched() throws IOException {
        Path generated = followOutside("project/book/out/index.html");

        write(generated);
        awaitReport(generated);
    }

    @Test
    void aFollowedFileIsWatchedWhenItsSkippedFolderAppearsLater() throws IOException {
        Path generated = root.resolve("src/out/deep/table.md");
        watcher.follow(Set.of(generated));
        drainReports();

        write(generated);
        awaitReport(generated);
        assertStillWatched(generated);
    }

    @Test
    void watchingGoesOnAfterTheListenerFails() throws IOException {
        listener = batch -> {
            listener = next -> {};
            Thread.currentThread().interrupt();
            throw new StackOverflowError("too deep");
        };
        write(chapter);
        await().until(() -> !notices.isEmpty());

        assertThat(notices.remove()).contains("too deep");
        assertStillWatched(chapter);
    }

    @Test
    void changesMadeWhileTheListenerRunsWaitForItAndKeepTheWatcherBusy() throws IOException {
        CompletableFuture<Void> running = new CompletableFuture<>();
        CompletableFuture<Void> finish = new CompletableFuture<>();
        listener = batch -> {
            running.complete(null);
            finish.join();
        };
        write(chapter);
        await().until(running::isDone);
        Path other = write(root.resolve("b.md"));
        assertThat(watcher.isIdle()).isFalse();

        finish.complete(null);
        assertThat(drainReports()).contains(chapter, other);
    }

    @Test
    void closingEndsItsThreadsEvenFromTheListener() throws IOException {
        assertThat(watcherThreads()).isNotEmpty();
        listener = batch -> watcher.close();

        write(chapter);

        await().until(() -> watcherThreads().isEmpty());
        assertThat(watcher.isIdle()).isTrue();
    }

    private void onBatch(ChangeBatch batch) {
        listener.accept(batch);
        reported.addAll(batch.paths());
    }

    private Path followOutside(String name) throws IOException {
        Path path = write(outside.resolve(name));
        watcher.follow(Set.of(path));
        awaitReport(path);
        drainReports();
        return path;
    }

    private void assertStillWatched(Path file) throws IOException {
        drainReports();
        write(file);
        awaitReport(file);
    }

    /** Changes a marker file and waits for its report. Then returns the other reported paths, and clears them. */
    private Set<Path> drainReports() throws IOException {
        awaitReport(write(root.resolve("marker" + markers++)));
        await().until(watcher::isIdle);
        Set<Path> paths = new HashSet<>(reported);
        reported.clear();
        paths.removeIf(path -> path.getFileName().toString().startsWith("marker"));
        return paths;
    }

    private void awaitReport(Path path) {
        await().alias("a report of " + path).until(() -> isReported(path));
    }

    private boolean isReported(Path path) {
        return reported.stream().anyMatch(path::startsWith);
    }

    private static List<Thread> watcherThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("galley-watch"))
                .toList();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            return e.toString();
        }
    }
}
