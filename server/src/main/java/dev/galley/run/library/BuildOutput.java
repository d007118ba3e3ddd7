package dev.galley.run.library;

import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A folder such as {@code target/classes}, into which the library's own build has compiled an earlier state of the
 * sources. Its resources and generated classes are needed, and its other classes are stale. A class counts as generated
 * if its source is not Java, or lies elsewhere in the module, for example in {@code target/generated-sources}.
 */
final class BuildOutput {
    /** How far the module's folder may be above the output. Gradle's output is {@code build/classes/java/main}. */
    private static final int MAX_DEPTH_IN_MODULE = 4;

    private final Path folder;
    private final List<Path> sources;
    private Set<String> searchedSources = Set.of();
    private Set<String> foundSources = Set.of();

    BuildOutput(Path folder, List<Path> sources) {
        this.folder = folder;
        this.sources = sources;
    }

    /** @param sourceNames the paths of the library's Java files within their source folders */
    Map<String, Path> filesToKeep(Set<String> sourceNames) throws IOException {
        Map<String, Path> files = FolderListing.of(folder);
        Map<String, String> javaSources = new HashMap<>();
        files.forEach((name, file) -> javaSource(name, file, sourceNames).ifPresent(it -> javaSources.put(name, it)));
        Set<String> unlisted = new HashSet<>(javaSources.values());
        unlisted.removeAll(sourceNames);
        if (!unlisted.equals(searchedSources)) {
            foundSources = findInModule(unlisted);
            searchedSources = unlisted;
        }
        javaSources.forEach((name, source) -> {
            if (!foundSources.contains(source)) {
                files.remove(name);
            }
        });
        return files;
    }

    /** The path of the Java file that a file was compiled from, if it is known to have one. */
    private static Optional<String> javaSource(String name, Path file, Set<String> sourceNames) {
        if (!name.endsWith(".class")) {
            return Optional.empty();
        }
        String topLevel = name.replaceFirst("(\\$[^/]*)?\\.class$", ".java");
        if (sourceNames.contains(topLevel) && !name.contains("$")) {
            return Optional.of(topLevel);
        }
        String packageFolder = name.substring(0, name.lastIndexOf('/') + 1);
        return ClassFiles.sourceFile(file)
                .map(packageFolder::concat)
                .or(() -> Optional.of(topLevel).filter(sourceNames::contains))
                .filter(source -> source.endsWith(".java"));
    }

    /** Those of the {@code wanted} paths that end the path of a file in the module, outside the library's sources. */
    private Set<String> findInModule(Set<String> wanted) throws IOException {
        Set<String> found = new HashSet<>();
        FolderListing.of(module()).forEach((name, file) -> {
            if (name.endsWith(".java") && sources.stream().noneMatch(file::startsWith)) {
                found.add(name);
                for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
                    found.add(name.substring(slash + 1));
                }
            }
        });
        found.retainAll(wanted);
        return found;
    }

    /** The nearest folder that holds both the output and a source folder, or else the output's parent. */
    private Path module() {
        Path above = folder;
        for (int depth = 0; depth < MAX_DEPTH_IN_MODULE && above.getNameCount() > 1; depth++) {
            above = FileNames.parent(above);
            Path candidate = above;
            if (sources.stream().anyMatch(source -> source.startsWith(candidate))) {
                return candidate;
            }
        }
        return folder.getNameCount() > 1 ? FileNames.parent(folder) : folder;
    }
}
