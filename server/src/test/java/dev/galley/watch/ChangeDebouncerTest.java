package dev.galley.watch;

import static dev.galley.watch.ChangeDebouncer.DEBOUNCE_NANOS;
import static dev.galley.watch.ChangeDebouncer.HOLD_NANOS;
import static dev.galley.watch.ChangeDebouncer.MAX_DELAY_NANOS;
import static dev.galley.watch.ChangeDebouncer.MAX_TEMP_FILE_AGE_NANOS;
import static dev.galley.watch.detect.FileEvent.Kind.CREATED;
import static dev.galley.watch.detect.FileEvent.Kind.DELETED;
import static dev.galley.watch.detect.FileEvent.Kind.MODIFIED;
import static dev.galley.watch.detect.FileEvent.Kind.UNKNOWN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.watch.detect.FileEvent;
import dev.galley.watch.detect.FileEvent.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Uses real files, and a clock that the test advances. */
class ChangeDebouncerTest {
    private static final long MILLISECOND = 1_000_000;

    @TempDir
    Path folder;

    private final Set<Path> followed = new HashSet<>();
    private final ChangeDebouncer debouncer = new ChangeDebouncer(followed::contains);
    private long now = -7 * MILLISECOND;

    @Test
    void aSaveIsDueAtOnce() throws IOException {
        Path page = write("a.md", "text", MODIFIED);

        assertDue();
        assertThat(debouncer.takeBatch(now)).isEqualTo(new ChangeBatch(Set.of(page), now));
        assertThat(debouncer.isEmpty()).isTrue();
    }

    @Test
    void theDebounceIntervalCountsFromTheFirstEvent() throws IOException {
        write("a.md", "text", CREATED);
        now += DEBOUNCE_NANOS - 1;
        write("a.md", "text", MODIFIED);

        assertThat(debouncer.nextDelay(now)).isOne();
    }

    @Test
    void aTruncatedFileIsHeldUntilItIsWritten() throws IOException {
        write("a.md", "", MODIFIED);
        assertHeld();

        now += MILLISECOND;
        write("a.md", "text", MODIFIED);
        assertDue();
    }

    @Test
    void aNewFolderIsHeldUntilAFileInItIsWritten() throws IOException {
        Path inner = Files.createDirectories(folder.resolve("new/inner"));
        debouncer.add(new FileEvent(folder.resolve("new"), CREATED, now));
        assertHeld();

        Files.createFile(inner.resolve("a.md"));
        assertHeld();

        write("new/inner/a.md", "text", MODIFIED);
        assertDue();
    }

    @Test
    void aDeletedFileIsHeldUntilItIsBackAndWritten() throws IOException {
        delete("a.md");
        assertHeld();

        write("a.md", "", CREATED);
        assertHeld();

        write("a.md", "text", MODIFIED);
        assertDue();
    }

    @Test
    void aFileThatStaysDeletedIsDueAfterTheHold() throws IOException {
        delete("a.md");

        assertThat(debouncer.nextDelay(now + HOLD_NANOS - 1)).isOne();
        assertThat(debouncer.nextDelay(now + HOLD_NANOS)).isZero();
    }

    @Test
    void aMissingPathWithAnUnknownChangeIsNotHeld() {
        debouncer.add(new FileEvent(folder.resolve("missing.rs"), UNKNOWN, now));

        assertDue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".a.md.swp",
                ".a.md.swx",
                "a.md~",
                "4913",
                ".#a.md",
                "#a.md#",
                "a.md.tmp",
                "a.md.tmp.812.1766",
                "a.md___jb_tmp___",
                "a.md___jb_old___",
                "sedX3k9Qz",
                ".goutputstream-AB12CD"
            })
    void anEditorsFileThatIsGoneDoesNotDelayTheSave(String name) throws IOException {
        delete(name);
        write("a.md", "text", CREATED);

        assertDue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sediment.md", "a.tmp.md", "4913.md", "movie.swf", "C#"})
    void aLookAlikeOfAnEditorsFileIsDueAtOnce(String name) throws IOException {
        write(name, "text", MODIFIED);

        assertDue();
    }

    @Test
    void anEditorsFileWaitsForTheSaveAndDoesNotSetTheBatchTime() throws IOException {
        Path backup = write("a.md~", "old", CREATED);
        assertHeld();

        now += 10 * MILLISECOND;
        Path page = write("a.md", "new", MODIFIED);
        assertThat(debouncer.takeBatch(now)).isEqualTo(new ChangeBatch(Set.of(backup, page), now));
    }

    @Test
    void anEditorsFileAloneIsStillDelivered() throws IOException {
        write("data.tmp", "1", CREATED);

        assertThat(debouncer.nextDelay(now + HOLD_NANOS)).isZero();
    }

    @Test
    void aFollowedFileIsDueAtOnceWhateverItsName() throws IOException {
        followed.add(folder.resolve("Cargo.lock"));
        write("Cargo.lock", "text", MODIFIED);

        assertDue();
    }

    @Test
    void aFileCreatedAndRemovedWithinTheBatchDoesNotDelayTheSave() throws IOException {
        write("x81f", "text", CREATED);
        delete("x81f");
        write("a.md", "text", CREATED);

        assertDue();
    }

    @Test
    void aFileCreatedJustBeforeTheBatchDoesNotDelayTheSaveEvenIfTheSiteReadIt() throws IOException {
        followed.add(write("x81f", "text", CREATED));
        debouncer.takeBatch(now);

        now += 10 * MILLISECOND;
        delete("x81f");
        write("a.md", "text", CREATED);

        assertDue();
    }

    @Test
    void aFileCreatedLongAgoIsHeldWhenItIsDeleted() throws IOException {
        write("new.md", "text", CREATED);
        debouncer.takeBatch(now);

        now += MAX_TEMP_FILE_AGE_NANOS + 1;
        delete("new.md");

        assertHeld();
    }

    @Test
    void aChapterJustSavedByRenameIsNotTakenForATemporaryFile() throws IOException {
        followed.add(folder.resolve("a.md"));
        write("a.md", "text", CREATED);
        debouncer.takeBatch(now);

        delete("a.md");

        assertHeld();
    }

    @Test
    void hundredsOfFilesInARowMakeFewBatches() throws IOException {
        List<ChangeBatch> batches = changeOneFileEachMillisecond(400);
        now += BurstDetector.WINDOW_NANOS;
        assertDue();
        batches.add(debouncer.takeBatch(now));

        assertThat(batches).hasSize(BurstDetector.MIN_PATHS);
        assertThat(batches).flatExtracting(ChangeBatch::paths).hasSize(400);
    }

    @Test
    void endlessChurnDoesNotStarveDelivery() throws IOException {
        List<ChangeBatch> batches = changeOneFileEachMillisecond((int) (2 * MAX_DELAY_NANOS / MILLISECOND) + 20);

        assertThat(batches).filteredOn(batch -> batch.paths().size() > 1).hasSize(2);
    }

    @Test
    void aFileThatIsEmptiedOverAndOverDoesNotStarveDelivery() throws IOException {
        write("log", "", MODIFIED);
        assertHeld();

        now += MAX_DELAY_NANOS;
        write("log", "", MODIFIED);
        assertDue();
    }

    @Test
    void aSlowListenerDoesNotUseUpTheHold() throws IOException {
        write("a.md", "text", MODIFIED);
        now += 2 * MAX_DELAY_NANOS;
        write("a.md", "", MODIFIED);

        assertHeld();
    }

    private void assertDue() {
        assertThat(debouncer.nextDelay(now + DEBOUNCE_NANOS)).isZero();
    }

    private void assertHeld() {
        assertThat(debouncer.nextDelay(now + DEBOUNCE_NANOS)).isEqualTo(HOLD_NANOS - DEBOUNCE_NANOS);
    }

    private List<ChangeBatch> changeOneFileEachMillisecond(int count) throws IOException {
        List<ChangeBatch> batches = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            now += MILLISECOND;
            write(i + ".md", "text", MODIFIED);
            if (debouncer.nextDelay(now + DEBOUNCE_NANOS) == 0) {
                batches.add(debouncer.takeBatch(now));
            }
        }
        return batches;
    }

    private Path write(String name, String text, Kind kind) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        debouncer.add(new FileEvent(file, kind, now));
        return file;
    }

    private void delete(String name) throws IOException {
        Files.deleteIfExists(folder.resolve(name));
        debouncer.add(new FileEvent(folder.resolve(name), DELETED, now));
    }
}
