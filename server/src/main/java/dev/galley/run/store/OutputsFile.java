package dev.galley.run.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.diagnostic.Location;
import dev.galley.source.FileStatus;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/**
 * One file below {@link SavedOutputs#FOLDER}.
 *
 * @param source what the file is made from. Once that has disappeared nothing is written, because writing could create
 *     the book's folder again.
 */
public record OutputsFile(ReadableRoots roots, Path file, Path source) {
    /** The size is limited because the file may come from anyone's branch, and is read into memory whole. */
    static final int MAX_BYTES = 64 << 20;

    /** The file's text, unless it is missing, unreadable or over 64 MiB. */
    public Optional<String> read() {
        return read(status());
    }

    /** As {@link #read()}, for a file whose status is known. */
    public static Optional<String> read(FileStatus status) {
        try {
            return status.isFile() && Files.size(status.real()) <= MAX_BYTES
                    ? Optional.of(Files.readString(status.real()))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /**
     * Replaces the file atomically, unless it already has this text with either kind of line ending. A read-only book
     * is skipped.
     */
    public void write(String text) throws IOException {
        if (status().kind() == FileStatus.Kind.OUT_OF_BOUNDS) {
            throw new IOException("a link leads out of the book");
        }
        if (Files.exists(source)
                && isWritable()
                && read().filter(saved -> saved.replace("\r\n", "\n").equals(text))
                        .isEmpty()) {
            replace(text.getBytes(UTF_8));
        }
    }

    /** Deletes the file, if there is one in the book. */
    void delete() throws IOException {
        if (status().isFile() && isWritable()) {
            Files.deleteIfExists(file);
        }
    }

    private void replace(byte[] bytes) throws IOException {
        Path tempFile = Files.createDirectories(FileNames.parent(file))
                .resolve("." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        try {
            Files.write(tempFile, bytes, StandardOpenOption.CREATE_NEW);
            Files.move(tempFile, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(tempFile);
        }
    }

    private boolean isWritable() {
        Path folder = FileNames.parent(file);
        while (!Files.exists(folder)) {
            folder = FileNames.parent(folder);
        }
        return Files.isWritable(folder);
    }

    /** Uses a separate source tree, because the book's tree would track the file and treat each save as an edit. */
    private FileStatus status() {
        return new SourceTree(roots).newReader().status(file);
    }

    public Location location() {
        return new Location(roots.name(file), 0);
    }
}
