package dev.galley.preprocess;

import dev.galley.markdown.include.PreprocessedChapter;
import dev.galley.source.Dependency;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The latest text of each chapter that preprocessors have changed. It is safe for many threads. */
public final class PreprocessedChapters {
    private final Map<Path, Seen> seen = new HashMap<>();
    private Map<Path, PreprocessedChapter> latest = Map.of();

    private static final class Seen implements Dependency {
        volatile boolean changed;

        @Override
        public boolean isStale() {
            return changed;
        }
    }

    /** Null if the chapter is as its file has it. The reader goes stale when the answer would differ. */
    public synchronized @Nullable PreprocessedChapter of(Path file, TrackedReader reader) {
        reader.dependOn(seen.computeIfAbsent(file, unused -> new Seen()));
        return latest.get(file);
    }

    @SuppressWarnings("ReferenceEquality") // Only a short cut: most new sites come of the same pass.
    public synchronized void replace(Map<Path, PreprocessedChapter> next) {
        if (next == latest) {
            return;
        }
        Stream.concat(latest.keySet().stream(), next.keySet().stream())
                .filter(file -> !Objects.equals(latest.get(file), next.get(file)))
                .map(seen::remove)
                .filter(Objects::nonNull)
                .forEach(stale -> stale.changed = true);
        latest = next;
    }

    /** Forgets who read any other file. */
    public synchronized void retain(Set<Path> files) {
        seen.forEach((file, reader) -> reader.changed |= !files.contains(file));
        seen.keySet().retainAll(files);
    }
}
