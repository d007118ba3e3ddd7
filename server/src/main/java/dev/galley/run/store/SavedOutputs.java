package dev.galley.run.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.run.model.PageResults;
import dev.galley.source.FileStatus;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** The file that keeps one page's results. */
public final class SavedOutputs {
    /** Below the book's folder. */
    public static final String FOLDER = ".galley/outputs";

    /** The file may come from anyone's branch, and is read whole. */
    private static final int MOST_BYTES = 64 << 20;

    private final ReadableRoots roots;
    private final Path file;

    /** The warnings are about a file that is left alone. */
    public record LoadResult(PageResults results, List<Problem> warnings) {}

    public SavedOutputs(ReadableRoots roots, Path page) {
        this.roots = roots;
        this.file = file(roots.root(), page);
    }

    /** {@code src/a.md} has {@code .galley/outputs/src/a.md.json}; a step out of the book's folder is {@code _up}. */
    public static Path file(Path root, Path page) {
        String name = FileNames.relative(root, page).replaceAll("(?<![^/])\\.\\./|^[A-Za-z]:/", "_up/");
        return root.resolve(FOLDER).resolve(name + ".json");
    }

    /** Makes a result go stale when the file is written. */
    public void trackChanges(TrackedReader reader) {
        reader.stamp(file);
    }

    /** A file that is missing, damaged or over 64 MiB holds nothing. */
    public LoadResult load() {
        try {
            boolean readable = isInBounds() && Files.isRegularFile(file) && Files.size(file) <= MOST_BYTES;
            return new LoadResult(
                    readable ? SavedOutputsFormat.read(Files.readString(file)) : PageResults.NONE, List.of());
        } catch (SavedOutputsFormat.NewerFormatException e) {
            Problem newer = location()
                    .warning(e.getMessage() + ", so they are left alone")
                    .withHint("use a newer Galley, or delete the file");
            return new LoadResult(PageResults.NONE, List.of(newer));
        } catch (IOException e) {
            return new LoadResult(PageResults.NONE, List.of());
        }
    }

    /** Replaces the file in one step, unless it has these bytes already. A read-only book gets no warning. */
    public List<Problem> save(PageResults results) {
        List<Problem> newer = load().warnings();
        if (!newer.isEmpty()) {
            return newer;
        }
        try {
            if (!isInBounds()) {
                throw new IOException("a link leads out of the book");
            }
            byte[] bytes = SavedOutputsFormat.write(results).getBytes(UTF_8);
            if (isWritable() && !(Files.isRegularFile(file) && Arrays.equals(bytes, Files.readAllBytes(file)))) {
                replace(bytes);
            }
            return List.of();
        } catch (IOException e) {
            return List.of(location().warning("cannot save the outputs: " + UnreadableFileException.reason(e)));
        }
    }

    private void replace(byte[] bytes) throws IOException {
        Path part = Files.createDirectories(FileNames.parent(file))
                .resolve("." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        try {
            Files.write(part, bytes, StandardOpenOption.CREATE_NEW);
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private boolean isWritable() {
        Path folder = FileNames.parent(file);
        while (!Files.exists(folder)) {
            folder = FileNames.parent(folder);
        }
        return Files.isWritable(folder);
    }

    /** Asks a tree of its own, or the book's would take each save for an edit. */
    private boolean isInBounds() {
        return new SourceTree(roots).newReader().status(file).kind() != FileStatus.Kind.OUT_OF_BOUNDS;
    }

    private Location location() {
        return new Location(roots.name(file), 0);
    }
}
