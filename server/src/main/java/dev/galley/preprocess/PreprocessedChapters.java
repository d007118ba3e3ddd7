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

/** The latest text of each chapter that preprocessors have changed. Thread-safe. */
public final class PreprocessedChapters {
    private final Map<Path, ChapterDependency> dependencies = new HashMap<>();
    private Map<Path, PreprocessedChapter> latest = Map.of();

    /** What the readers of one chapter's text depend on. It goes stale when that text changes. */
    private static final class ChapterDependency implements Dependency {
        volatile boolean stale;

        @Override
        public boolean isStale() {
            return stale;
        }
    }

    /**
     * The chapter's preprocessed text, or null if no preprocessor has changed it. Records a dependency in {@code
     * reader}, which goes stale when the answer changes.
     */
    public synchronized @Nullable PreprocessedChapter find(Path file, TrackedReader reader) {
        reader.dependOn(dependencies.computeIfAbsent(file, unused -> new ChapterDependency()));
        return latest.get(file);
    }

    /** Replaces the texts, and invalidates the readers of each chapter whose text is different. */
    @SuppressWarnings("ReferenceEquality") // A short cut: most sites reuse the previous result.
    public synchronized void replace(Map<Path, PreprocessedChapter> next) {
        if (next == latest) {
            return;
        }
        Stream.concat(latest.keySet().stream(), next.keySet().stream())
                .filter(file -> !Objects.equals(latest.get(file), next.get(file)))
                .map(dependencies::remove)
                .filter(Objects::nonNull)
                .forEach(dependency -> dependency.stale = true);
        latest = next;
    }

    /** Invalidates and forgets the readers of every chapter that is not in {@code files}. */
    public synchronized void retain(Set<Path> files) {
        dependencies.forEach((file, dependency) -> dependency.stale |= !files.contains(file));
        dependencies.keySet().retainAll(files);
    }
}
