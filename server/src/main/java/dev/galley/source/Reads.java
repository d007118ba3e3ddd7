package dev.galley.source;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The files as one computation reads them, and the record of what it read, including what it looked for and missed.
 * One thread fills it; after that any thread may ask whether it has {@link #changed}. Paths are absolute and
 * normalized.
 */
public final class Reads implements Dependency {
    private final SourceTree tree;
    private final Set<Dependency> dependencies = new HashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();

    Reads(SourceTree tree) {
        this.tree = tree;
    }

    /** The book's folder. */
    public Path root() {
        return tree.bounds().root();
    }

    public Location location(Path file, int line) {
        return new Location(tree.bounds().name(file), line);
    }

    /** The file that an author means by {@code written}, relative to {@code folder}. It need not exist. */
    public Path resolve(Path folder, String written) throws UnreadableException {
        try {
            return folder.resolve(written.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw new UnreadableException("it is not a valid path", "");
        }
    }

    public <T> T look(Path path, Aspect<T> aspect) {
        return tree.look(path, aspect, this);
    }

    public Probe probe(Path path) {
        return look(path, Aspect.PROBE);
    }

    /** A folder's entries that are not hidden, sorted; none if it is not a folder. */
    public List<String> names(Path folder) {
        return look(folder, Aspect.NAMES);
    }

    /** Changes when the file is written, without reading it; empty if it is not a readable file. */
    public String stamp(Path file) {
        return look(file, Aspect.STAMP);
    }

    /** A text file, decoded, with {@code \n} line endings. Hints name paths relative to the book. */
    public String text(Path file) throws UnreadableException {
        return text(file, root(), "");
    }

    /** As {@link #text(Path)}, for a path that the author wrote relative to {@code folder}. */
    public String text(Path file, Path folder) throws UnreadableException {
        String name = tree.bounds().name(folder);
        return text(file, folder, "the path starts from " + (name.isEmpty() ? "the book's folder" : name + "/"));
    }

    /** {@code ifMissing} is the hint when there is no such file and none with a name like it. */
    private String text(Path file, Path folder, String ifMissing) throws UnreadableException {
        SourceText source = look(file, Aspect.TEXT);
        if (!source.failure().isEmpty()) {
            String hint = hint(file, folder);
            throw new UnreadableException(
                    source.failure(), hint.isEmpty() && probe(file).isMissing() ? ifMissing : hint);
        }
        if (source.guessed()) {
            warnings.add(location(file, 0)
                    .warning("this file is not valid UTF-8 and was read as Windows-1252")
                    .withHint("save it as UTF-8"));
        }
        return source.text();
    }

    /** How to fix a path, written relative to {@code folder}, that cannot be read; empty if nothing is known. */
    public String hint(Path file, Path folder) {
        return switch (probe(file).kind()) {
            case OUT_OF_BOUNDS -> "--allow-read DIR opens another folder; .git is never read";
            case MISSING ->
                Nearest.file(file, this)
                        .map(found -> Nearest.hint(FileNames.relative(folder, found)))
                        .orElse("");
            case FILE, FOLDER, UNUSABLE -> "";
        };
    }

    /** What reading itself had to warn of. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    public void dependOn(Dependency dependency) {
        dependencies.add(dependency);
    }

    @Override
    public boolean changed() {
        for (Dependency dependency : dependencies) {
            if (dependency.changed()) {
                return true;
            }
        }
        return false;
    }
}
