package dev.galley.watch;

import static dev.galley.watch.detect.ScratchFiles.deleteTree;
import static dev.galley.watch.detect.ScratchFiles.write;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Await;
import dev.galley.watch.detect.WatchMode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * These tests simulate missing file events by writing through a hard link in another folder. Such a write raises no
 * event in the watched folder, just as a write on a container's host may raise none in the container.
 */
@EnabledOnOs(OS.LINUX)
class PollingTest {
    private final Queue<Path> reported = new ConcurrentLinkedQueue<>();
    private final Queue<String> notices = new ConcurrentLinkedQueue<>();
    private Path outside;
    private Path root;
    private Path chapter;
    private Watcher watcher;

    @BeforeEach
    void create(@TempDir Path temp) throws IOException {
        outside = temp.toRealPath();
        root = outside.resolve("project/book");
        chapter = write(root.resolve("src/part/a.md"));
        write(root.resolve("out/index.html"));
        write(root.resolve(".git/HEAD"));
    }

    @AfterEach
    void stop() {
        watcher.close();
    }

    @Test
    void pollingReportsEveryKindOfChangeAndNothingThatIsSkipped() throws IOException {
        Path gone = write(root.resolve("src/gone.md"));
        Path sameSizeAndTime = write(root.resolve("src/same.md"));
        FileTime time = Files.getLastModifiedTime(sameSizeAndTime);
        write(root.resolve("src/untouched.md"));
        Path hardLink = linkTo(chapter);
        start(WatchMode.POLL);

        write(root.resolve(".git/HEAD"));
        write(root.resolve("out/index.html"));
        write(root.resolve("src/out/new.html"));
        Files.delete(gone);
        Path added = write(root.resolve("src/new/b.md"));
        write(hardLink);
        awaitReports(gone, added.getParent(), added, chapter);
        Files.setLastModifiedTime(Files.writeString(sameSizeAndTime, "TEXT"), time);
        awaitReports(sameSizeAndTime);

        assertThat(reported).containsOnly(gone, added.getParent(), added, chapter, sameSizeAndTime);
        assertThat(notices).isEmpty();
    }

    @Test
    void pollingFollowsOutsidePathsSkippedFoldersAndAReplacedRoot() throws IOException {
        Path include = outside.resolve("code/main.rs");
        Path generated = root.resolve("out/index.html");
        start(WatchMode.POLL);
        watcher.follow(Set.of(include, generated));
        awaitReports(include, generated);
        reported.clear();

        awaitReports(write(include), write(generated));

        write(outside.resolve("next/src/part/a.md"));
        Files.move(root, outside.resolve("old"));
        Files.move(outside.resolve("next"), root);
        awaitReports(root, chapter);
        reported.clear();
        awaitReports(write(chapter));
    }

    @Test
    void aChangeWithoutAnEventIsReportedAndPollingTakesOverWithOneNotice() throws IOException {
        Path hardLink = linkTo(chapter);
        start(WatchMode.AUTO);
        awaitFirstCheck();

        write(hardLink);
        awaitReports(chapter);
        reported.clear();
        write(hardLink);
        awaitReports(chapter, write(root.resolve("src/new/b.md")));

        assertThat(notices).singleElement().asString().contains("src/part/a.md", "polls");
    }

    @Test
    void anIncludeOnAMountWithoutEventsIsNoticedToo() throws IOException {
        Path include = write(outside.resolve("code/main.rs"));
        Path hardLink = linkTo(include);
        start(WatchMode.AUTO);
        watcher.follow(Set.of(include));
        awaitReports(include);
        reported.clear();

        write(hardLink);
        awaitReports(include);
        assertThat(notices).singleElement().asString().contains("../../code/main.rs");
    }

    @Test
    void thereIsNoNoticeWhileEventsArrive() throws IOException {
        Path other = write(root.resolve("src/other/b.md"));
        Path checkedFile = write(root.resolve("witness"));
        start(WatchMode.AUTO);
        awaitFirstCheck();

        Files.move(write(chapter.resolveSibling("a.md.tmp")), chapter, ATOMIC_MOVE);
        Files.move(chapter.getParent(), root.resolve("src/renamed"));
        write(root.resolve("src/new/deep/c.md"));
        write(root.resolve("src/out/new.html"));
        write(root.resolve(".git/HEAD"));
        deleteTree(other.getParent());
        deleteTree(root.resolve("out"));
        awaitCheckOf(checkedFile);

        assertThat(notices).isEmpty();
    }

    private void start(WatchMode mode) throws IOException {
        write(root.resolve("first"));
        watcher = Watcher.start(
                root, mode, folder -> folder.endsWith("out"), batch -> reported.addAll(batch.paths()), notices::add);
    }

    private void awaitFirstCheck() throws IOException {
        awaitCheckOf(root.resolve("first"));
    }

    /**
     * Waits until polling has checked {@code file}. Adding a hard link changes the file's attributes and is not
     * expected to raise an event, so only polling reports the change, and it does so without falling back.
     */
    private void awaitCheckOf(Path file) throws IOException {
        Await.until(() -> {
            if (!reported.contains(file)) {
                linkTo(file);
            }
            assertThat(reported).contains(file);
        });
        assertThat(notices).isEmpty();
        reported.clear();
    }

    private Path linkTo(Path file) throws IOException {
        Path folder = Files.createDirectories(outside.resolve("links"));
        return Files.createLink(folder.resolve(String.valueOf(System.nanoTime())), file);
    }

    private void awaitReports(Path... paths) {
        Await.until(() -> assertThat(reported).contains(paths));
    }
}
