package dev.galley.export;

import dev.galley.site.Progress;
import dev.galley.site.Resource;
import dev.galley.site.Site;
import dev.galley.source.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One export to a folder, in two steps. {@link #stage} writes every changed file aside, and may fail or be abandoned
 * without harm. {@link #commit} then only renames and deletes. The manifest lists a file before it appears and until
 * it is gone, so the next run mends whatever a killed one left.
 */
public final class Export implements AutoCloseable {
    private final Site site;
    private final Path shown;
    private final Path folder;
    private final boolean existed;
    private final Manifest before;
    private final Stage stage;
    private final Map<String, Path> staged = new ConcurrentSkipListMap<>();
    private final Set<String> paths = new TreeSet<>();

    /** How many files a commit wrote, left as they were, and deleted. */
    public record Outcome(int written, int unchanged, int deleted) {}

    /** Claims {@code destination}, or refuses it. */
    public Export(Site site, Path destination) throws ExportException {
        this.site = site;
        this.shown = destination;
        this.folder = Destination.check(destination, site.book());
        this.existed = Files.exists(folder);
        this.before = Manifest.read(folder);
        try {
            this.stage = Stage.open(folder);
        } catch (IOException e) {
            throw new ExportException("cannot export to " + destination, e);
        }
    }

    /** Writes aside each of the site's files that differs from the one in the folder. */
    public void stage(Set<String> sitePaths, Progress progress) throws ExportException {
        paths.addAll(sitePaths);
        paths.remove(Manifest.NAME);
        AtomicInteger done = new AtomicInteger();
        AtomicReference<@Nullable ExportException> failure = new AtomicReference<>();
        List.copyOf(paths).parallelStream().forEach(path -> {
            try {
                if (failure.get() == null) {
                    stage(path);
                    progress.advance(done.incrementAndGet(), paths.size());
                }
            } catch (ExportException e) {
                failure.compareAndSet(null, e);
            }
        });
        ExportException failed = failure.get();
        if (failed != null) {
            throw failed;
        }
    }

    private void stage(String path) throws ExportException {
        Resource resource = site.find(path).orElseThrow();
        Path target = folder.resolve(path);
        try {
            checkWay(path, target);
            if (!holds(target, resource)) {
                try (InputStream content = resource.open()) {
                    staged.put(path, stage.write(content));
                }
            }
        } catch (IOException e) {
            throw new ExportException("cannot export " + path + " to " + shown, e);
        }
    }

    /** Fails now, before anything has changed, if someone else's file or link is in the way of {@code path}. */
    private void checkWay(String path, Path target) throws IOException, ExportException {
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            String above = path.substring(0, slash);
            if (paths.contains(above)) {
                throw new ExportException("cannot export " + path + ": the site also has a file named " + above);
            }
            Path at = folder.resolve(above);
            if (!Files.isDirectory(at, LinkOption.NOFOLLOW_LINKS)
                    && Files.exists(at, LinkOption.NOFOLLOW_LINKS)
                    && !before.files().contains(above)) {
                throw inTheWay(path, above);
            }
        }
        if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> inside = Files.walk(target)) {
                if (inside.anyMatch(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)
                        && !before.files().contains(FileNames.relative(folder, file)))) {
                    throw inTheWay(path, path);
                }
            }
        }
    }

    private ExportException inTheWay(String path, String obstacle) {
        return new ExportException("cannot export " + path + ": " + shown.resolve(obstacle)
                + " is in the way, and Galley did not write it");
    }

    private static boolean holds(Path target, Resource resource) throws IOException {
        if (!Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream wanted = resource.open();
                InputStream present = Files.newInputStream(target)) {
            while (true) {
                byte[] chunk = wanted.readNBytes(1 << 16);
                if (!Arrays.equals(chunk, present.readNBytes(1 << 16))) {
                    return false;
                }
                if (chunk.length == 0) {
                    return true;
                }
            }
        }
    }

    /** Moves the staged files into place, and deletes those of the last export that the site no longer has. */
    public Outcome commit() throws ExportException {
        try {
            Set<String> either = new HashSet<>(before.files());
            either.addAll(paths);
            record(Manifest.of(either));
            int deleted = 0;
            for (String path : before.files()) {
                if (!paths.contains(path) && delete(folder.resolve(path))) {
                    deleted++;
                }
            }
            for (Map.Entry<String, Path> file : staged.entrySet()) {
                place(file.getValue(), folder.resolve(file.getKey()));
            }
            record(Manifest.of(paths));
            return new Outcome(staged.size(), paths.size() - staged.size(), deleted);
        } catch (IOException e) {
            throw new ExportException("cannot finish the export to " + shown, e);
        }
    }

    private void record(Manifest manifest) throws IOException {
        Resource json = new Resource.Generated(manifest.json());
        if (!holds(folder.resolve(Manifest.NAME), json)) {
            place(stage.write(json.open()), folder.resolve(Manifest.NAME));
        }
    }

    private static void place(Path file, Path target) throws IOException {
        Path parent = FileNames.folder(target);
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        } else if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
            Files.delete(target);
        }
        Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Also deletes the folders that this leaves empty. It never follows a link out of the export. */
    private boolean delete(Path file) throws IOException {
        Path parent = FileNames.folder(file);
        if (!Files.isDirectory(parent)
                || !parent.toRealPath().equals(parent)
                || Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        boolean deleted = Files.deleteIfExists(file);
        while (!parent.equals(folder) && deleteIfEmpty(parent)) {
            parent = FileNames.folder(parent);
        }
        return deleted;
    }

    private static boolean deleteIfEmpty(Path folder) throws IOException {
        try {
            return Files.deleteIfExists(folder);
        } catch (DirectoryNotEmptyException e) {
            return false;
        }
    }

    /** Discards whatever was staged and not committed. */
    @Override
    public void close() throws ExportException {
        try {
            stage.close();
            if (!existed) {
                deleteIfEmpty(folder);
            }
        } catch (IOException e) {
            throw new ExportException("cannot clean up in " + shown, e);
        }
    }
}
