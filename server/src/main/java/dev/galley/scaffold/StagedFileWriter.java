package dev.galley.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.FileStatus;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes a set of files into a book. Each file is first written in full to a hidden staging file beside its
 * destination. No staging file is renamed until all are written, so a full disk leaves the book unchanged.
 */
final class StagedFileWriter {
    private final TrackedReader reader;
    private final Map<Path, PlannedWrite> planned = new LinkedHashMap<>();

    /** @param real the path of {@code file} with symbolic links resolved; writing there keeps a link intact */
    private record PlannedWrite(Path file, Path real, ByteBuffer content, boolean replaces) {
        Path stagingFile() {
            return real.resolveSibling(".galley-new-" + Integer.toHexString(real.hashCode()) + "-"
                    + ProcessHandle.current().pid());
        }
    }

    StagedFileWriter(TrackedReader reader) {
        this.reader = reader;
    }

    /** Whether nothing exists at {@code file}, not even a dangling link, and no write is planned for it. */
    boolean isFree(Path file) {
        return !Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !planned.containsKey(file);
    }

    void create(Path file, String text) throws ScaffoldException {
        create(file, text.getBytes(UTF_8));
    }

    void create(Path file, byte[] content) throws ScaffoldException {
        plan(file, content, false);
    }

    void replace(Path file, String text) throws ScaffoldException {
        plan(file, text.getBytes(UTF_8), true);
    }

    private void plan(Path file, byte[] content, boolean replaces) throws ScaffoldException {
        FileStatus status = reader.status(file);
        if (!status.isMissing() && !status.isFile()) {
            throw failure(file, status.reason(), true);
        }
        planned.put(file, new PlannedWrite(file, status.real(), ByteBuffer.wrap(content), replaces));
    }

    /** Files appear in the order in which they were planned. */
    void write() throws ScaffoldException {
        Deque<Path> created = new ArrayDeque<>();
        List<Path> renamed = new ArrayList<>();
        Path current = reader.root();
        try {
            for (PlannedWrite write : planned.values()) {
                current = write.file();
                createFolders(FileNames.parent(write.real()), created);
                created.push(write.stagingFile());
                stage(write);
            }
            for (PlannedWrite write : planned.values()) {
                current = write.file();
                if (write.replaces()) {
                    Files.move(write.stagingFile(), write.real(), StandardCopyOption.ATOMIC_MOVE);
                } else {
                    // Without ATOMIC_MOVE, the move refuses to replace a file that has appeared since planning.
                    Files.move(write.stagingFile(), write.real());
                }
                renamed.add(current);
            }
        } catch (IOException e) {
            // Deletes only staging files and empty folders. A failed deletion is ignored in favour of the first error.
            created.forEach(path -> path.toFile().delete());
            throw failure(current, UnreadableFileException.reason(e), renamed.isEmpty());
        }
    }

    private static void stage(PlannedWrite write) throws IOException {
        Files.deleteIfExists(write.stagingFile());
        try (FileChannel out =
                FileChannel.open(write.stagingFile(), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            while (write.content().hasRemaining()) {
                out.write(write.content());
            }
            // Some file systems report a full disk only when the data is flushed.
            out.force(false);
        }
    }

    private void createFolders(Path folder, Deque<Path> created) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        }
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException("the file " + FileNames.relative(reader.root(), folder) + " is in the way");
        }
        createFolders(FileNames.parent(folder), created);
        created.push(Files.createDirectory(folder));
    }

    private ScaffoldException failure(Path file, String reason, boolean nothingChanged) {
        return new ScaffoldException("cannot write " + FileNames.relative(reader.root(), file) + ": " + reason
                + (nothingChanged
                        ? " (nothing was changed)"
                        : " (every file is whole; run the command again to finish)"));
    }
}
