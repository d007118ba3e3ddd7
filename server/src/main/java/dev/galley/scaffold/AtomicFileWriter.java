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
 * Files to write into a book. Each is first written in full under a hidden name beside its place, and none is renamed
 * until all are, so a full disk leaves the book as it was.
 */
final class AtomicFileWriter {
    private final TrackedReader reader;
    private final Map<Path, Write> planned = new LinkedHashMap<>();

    /** @param real where {@code file} leads, so that a link stays a link */
    private record Write(Path file, Path real, ByteBuffer content, boolean replaces) {
        Path aside() {
            return real.resolveSibling(".galley-new-" + Integer.toHexString(real.hashCode()) + "-"
                    + ProcessHandle.current().pid());
        }
    }

    AtomicFileWriter(TrackedReader reader) {
        this.reader = reader;
    }

    /** Whether there is nothing at {@code file}, not even a link to nothing, and nothing is planned for it. */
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
        FileStatus probe = reader.status(file);
        if (!probe.isMissing() && !probe.isFile()) {
            throw failure(file, probe.reason(), true);
        }
        planned.put(file, new Write(file, probe.real(), ByteBuffer.wrap(content), replaces));
    }

    /** Files appear in the order in which they were planned. */
    void write() throws ScaffoldException {
        Deque<Path> made = new ArrayDeque<>();
        List<Path> placed = new ArrayList<>();
        Path at = reader.root();
        try {
            for (Write write : planned.values()) {
                at = write.file();
                makeFolder(FileNames.parent(write.real()), made);
                made.push(write.aside());
                writeAside(write);
            }
            for (Write write : planned.values()) {
                at = write.file();
                if (write.replaces()) {
                    Files.move(write.aside(), write.real(), StandardCopyOption.ATOMIC_MOVE);
                } else {
                    // Without the option this refuses to replace a file that has appeared since it was planned.
                    Files.move(write.aside(), write.real());
                }
                placed.add(at);
            }
        } catch (IOException e) {
            // This deletes only the hidden files and empty folders, and what resists is no worse than the failure.
            made.forEach(path -> path.toFile().delete());
            throw failure(at, UnreadableFileException.reason(e), placed.isEmpty());
        }
    }

    private static void writeAside(Write write) throws IOException {
        Files.deleteIfExists(write.aside());
        try (FileChannel out =
                FileChannel.open(write.aside(), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            while (write.content().hasRemaining()) {
                out.write(write.content());
            }
            // Some file systems admit to being full only now.
            out.force(false);
        }
    }

    private void makeFolder(Path folder, Deque<Path> made) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        }
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException("the file " + FileNames.relative(reader.root(), folder) + " is in the way");
        }
        makeFolder(FileNames.parent(folder), made);
        made.push(Files.createDirectory(folder));
    }

    private ScaffoldException failure(Path file, String reason, boolean untouched) {
        return new ScaffoldException("cannot write " + FileNames.relative(reader.root(), file) + ": " + reason
                + (untouched ? " (nothing was changed)" : " (every file is whole; run the command again to finish)"));
    }
}
