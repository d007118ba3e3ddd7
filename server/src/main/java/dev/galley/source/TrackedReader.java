package dev.galley.source;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.support.FileNames;
import dev.galley.support.Suggestions;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * Reads files for one computation, and records what it read, including the files that it looked for and did not find.
 * One thread does the reading, and afterwards any thread may call {@link #isStale}. Paths are absolute and normalized.
 */
public final class TrackedReader implements Dependency {
    /** Each extension is tried in turn, because listing the folder would make a save cost more in a larger book. */
    private static final List<String> MARKDOWN_EXTENSIONS =
            List.of(".md", ".markdown", ".MD", ".Md", ".MARKDOWN", ".Markdown");

    private final SourceTree tree;
    private final ReadableRoots roots;

    /** Keeps this reader's observations apart from those of readers that may read other folders. */
    private final String boundsKey;

    private final Set<Dependency> dependencies = new HashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private final List<Path> texts = new ArrayList<>();
    private final List<TrackedReader> nested = new ArrayList<>();
    private final List<TrackedCache<?, ?>> forks = new ArrayList<>();

    /** The dependencies that can go stale without a rise in {@link SourceTree#invalidations}. */
    private final List<Dependency> uncounted = new ArrayList<>();

    /** The tree's count of invalidations when every dependency was last found current. */
    private volatile long currentAt = -1;

    TrackedReader(SourceTree tree, ReadableRoots roots, String boundsKey) {
        this.tree = tree;
        this.roots = roots;
        this.boundsKey = boundsKey;
    }

    /** A reader for the same computation that may read {@code folders} too, which are real paths. */
    public TrackedReader alsoReading(List<Path> folders) {
        TrackedReader wider = new TrackedReader(tree, roots.plus(folders), boundsKey + "\0" + folders);
        dependOn(wider);
        return wider;
    }

    String boundsKey() {
        return boundsKey;
    }

    public ReadableRoots roots() {
        return roots;
    }

    /** The book's folder. */
    public Path root() {
        return tree.roots().root();
    }

    public OmittedFiles omittedFiles() {
        return tree.roots().omitted();
    }

    public Location location(Path file, int line) {
        return new Location(tree.roots().name(file), line);
    }

    /**
     * The file that an author means by {@code written}, relative to {@code folder}, with either kind of slash and in
     * either Unicode normal form. It need not exist.
     */
    public Path resolve(Path folder, String written) throws UnreadableFileException {
        if (written.length() > Limits.MAX_PATH_CHARACTERS) {
            throw new UnreadableFileException("its path is over the limit of 4,096 characters", "");
        }
        try {
            return UnicodeFileNames.onDisk(
                    folder.resolve(written.replace('\\', '/')).normalize(), folder, this);
        } catch (InvalidPathException e) {
            throw new UnreadableFileException("it is not a valid path", "");
        }
    }

    /**
     * Finds the Markdown file called {@code stem} in {@code folder}, for a name that was given without an extension.
     */
    public Optional<Path> findMarkdown(Path folder, String stem) {
        for (String ending : MARKDOWN_EXTENSIONS) {
            Path file = UnicodeFileNames.onDisk(folder.resolve(stem + ending), folder, this);
            if (status(file).isFile()) {
                return Optional.of(file);
            }
        }
        return Optional.empty();
    }

    /** Finds the README of {@code folder}, in any of the usual letter cases. */
    public Optional<Path> findReadme(Path folder) {
        return findMarkdown(folder, "README")
                .or(() -> findMarkdown(folder, "readme"))
                .or(() -> findMarkdown(folder, "Readme"));
    }

    public <T> T query(Path path, FileQuery<T> query) {
        return tree.query(path, query, this);
    }

    public FileStatus status(Path path) {
        return query(path, FileQuery.STATUS);
    }

    /** A folder's entries that are not hidden, sorted; none if it is not a folder. */
    public List<String> list(Path folder) {
        return query(folder, FileQuery.LISTING);
    }

    /** A token that changes when the file is written, made without reading the file; empty if it is not readable. */
    public String stamp(Path file) {
        return query(file, FileQuery.STAMP);
    }

    /** A text file, decoded, with {@code \n} line endings. Hints name paths relative to the book. */
    public String text(Path file) throws UnreadableFileException {
        return text(file, root(), "");
    }

    /** As {@link #text(Path)}, for a path that the author wrote relative to {@code folder}. */
    public String text(Path file, Path folder) throws UnreadableFileException {
        String name = tree.roots().name(folder);
        return text(file, folder, "the path starts from " + (name.isEmpty() ? "the book's folder" : name + "/"));
    }

    /** {@code ifMissing} is the hint when there is no such file and none with a name like it. */
    private String text(Path file, Path folder, String ifMissing) throws UnreadableFileException {
        SourceText source = query(file, FileQuery.TEXT);
        if (!source.failure().isEmpty()) {
            String hint = hint(file, folder);
            throw new UnreadableFileException(
                    source.failure(), hint.isEmpty() && status(file).isMissing() ? ifMissing : hint);
        }
        source.warning(location(file, 0)).ifPresent(warnings::add);
        texts.add(file);
        texts.add(source.real());
        return source.text();
    }

    /** How to fix a path, written relative to {@code folder}, that cannot be read; empty if nothing is known. */
    public String hint(Path file, Path folder) {
        return switch (status(file).kind()) {
            case OUT_OF_BOUNDS -> "--allow-read DIR opens another folder; .git is never read";
            case MISSING ->
                SimilarFileFinder.findTrackingResult(file, this)
                        .map(found -> Suggestions.hint(FileNames.relative(folder, found)))
                        .orElse("");
            case FILE, FOLDER, UNUSABLE -> "";
        };
    }

    /** The warnings from reading files, such as an invalid encoding. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    public void dependOn(Dependency dependency) {
        if (!dependencies.add(dependency)) {
            return;
        }
        currentAt = -1;
        if (!(dependency instanceof Observation<?>)) {
            uncounted.add(dependency);
        }
        if (dependency instanceof TrackedReader other) {
            nested.add(other);
        }
    }

    Set<Dependency> dependencies() {
        return dependencies;
    }

    /**
     * The files whose text was read by any of {@code computations}, directly or indirectly. A file that was read through
     * a symbolic link is there under both paths.
     */
    public static Set<Path> textsOf(Collection<TrackedReader> computations) {
        Set<Path> files = new HashSet<>();
        withIndirect(computations).forEach(reader -> files.addAll(reader.texts));
        return files;
    }

    /** The given readers, the readers of the results that they depend on, and those of the caches that they forked. */
    static Set<TrackedReader> withIndirect(Collection<TrackedReader> computations) {
        Set<TrackedReader> found = new HashSet<>(computations);
        Deque<TrackedReader> unvisited = new ArrayDeque<>(found);
        Consumer<TrackedReader> add = reader -> {
            if (found.add(reader)) {
                unvisited.push(reader);
            }
        };
        while (!unvisited.isEmpty()) {
            TrackedReader next = unvisited.pop();
            next.nested.forEach(add);
            next.forks.forEach(cache -> cache.forEachReader(add));
        }
        return found;
    }

    /**
     * Makes a cache for results that belong to this computation but are worked out later. Their files are watched for
     * as long as this computation's are, and a change to them leaves this computation valid.
     */
    public <K, V> TrackedCache<K, V> fork(BiFunction<K, TrackedReader, V> compute) {
        TrackedCache<K, V> cache = new TrackedCache<>(tree, compute);
        forks.add(cache);
        return cache;
    }

    /** Many pages may share a result with thousands of observations, so those are checked once for each change. */
    @Override
    public boolean isStale() {
        long invalidations = tree.invalidations();
        for (Dependency dependency : invalidations == currentAt ? uncounted : dependencies) {
            if (dependency.isStale()) {
                return true;
            }
        }
        currentAt = invalidations;
        return false;
    }
}
