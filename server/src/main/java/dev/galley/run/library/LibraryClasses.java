package dev.galley.run.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The classes of a library, kept equal to those of a full compilation. A changed file is compiled alone while its API
 * stays the same, and otherwise together with its {@link Dependents}. In every other case all files are compiled. A
 * compilation that fails changes nothing.
 */
final class LibraryClasses {
    private final Javac javac;
    private final LinkedFolder folder;
    private Map<Path, CompiledSource> compiled = Map.of();
    private boolean hasGeneratedFiles;

    LibraryClasses(Javac javac, LinkedFolder folder) {
        this.javac = javac;
        this.folder = folder;
    }

    /**
     * Brings the classes up to date, and returns whether their API may have changed.
     *
     * @param stamps all Java files
     * @param prebuiltTypes the types on the classpath whose API may use the library's types
     */
    boolean update(Map<Path, String> stamps, Set<String> prebuiltTypes) throws IOException, LibraryException {
        Set<Path> changed = new HashSet<>(stamps.keySet());
        changed.removeIf(
                file -> compiled.containsKey(file) && compiled.get(file).stamp().equals(stamps.get(file)));
        boolean keepsEveryFile = stamps.keySet().containsAll(compiled.keySet());
        if (changed.isEmpty() && keepsEveryFile) {
            return false;
        }
        Optional<Javac.Output> part = keepsEveryFile && !hasGeneratedFiles && !compiled.isEmpty()
                ? compilePart(changed, stamps, prebuiltTypes)
                : Optional.empty();
        Javac.Output output = part.isPresent() ? part.get() : javac.compile(stamps, folder.names());
        boolean apiChanged = !keepsEveryFile
                || hasGeneratedFiles
                || output.hasGeneratedFiles()
                || !changedTypes(output).isEmpty();
        Map<Path, CompiledSource> all = new HashMap<>(part.isPresent() ? compiled : Map.of());
        all.putAll(output.sources());
        folder.retain(classFilesOf(all.keySet(), all));
        for (Map.Entry<String, Path> file : output.files().entrySet()) {
            folder.moveIn(file.getKey(), file.getValue());
        }
        compiled = all;
        hasGeneratedFiles = output.hasGeneratedFiles();
        return apiChanged;
    }

    /** Returns empty if only a full compilation is sure to give the right classes, or the right error. */
    private Optional<Javac.Output> compilePart(Set<Path> changed, Map<Path, String> stamps, Set<String> prebuiltTypes)
            throws IOException {
        Set<Path> files = new HashSet<>(changed);
        // The second round adds the dependents. A third would be needed only where constants depend on each other.
        for (int round = 0; round < 2 && files.size() < stamps.size(); round++) {
            Map<Path, String> selected = new HashMap<>(stamps);
            selected.keySet().retainAll(files);
            Set<String> staleClasses = classFilesOf(files, compiled);
            Javac.Output output;
            try {
                output = javac.compile(selected, staleClasses);
            } catch (LibraryException mayComeFromAnOldClass) {
                return Optional.empty();
            }
            boolean duplicatesAClass = output.files().keySet().stream()
                    .anyMatch(name -> folder.holds(name) && !staleClasses.contains(name));
            if (duplicatesAClass || output.hasGeneratedFiles() || dropsAType(output)) {
                return Optional.empty();
            }
            if (changedTypes(output).isEmpty() || !files.addAll(dependents(output, prebuiltTypes))) {
                return Optional.of(output);
            }
        }
        return Optional.empty();
    }

    private Set<Path> dependents(Javac.Output output, Set<String> prebuiltTypes) {
        Set<String> members = new HashSet<>();
        Set<String> owners = new HashSet<>(prebuiltTypes);
        Set<String> reshaped = new HashSet<>();
        output.sources().forEach((file, source) -> {
            Map<String, List<String>> before =
                    compiled.getOrDefault(file, new CompiledSource("")).apiParts();
            Set<String> parts = new HashSet<>(before.keySet());
            parts.addAll(source.apiParts().keySet());
            parts.removeIf(
                    part -> Objects.equals(before.get(part), source.apiParts().get(part)));
            if (parts.contains(CompiledSource.OUTLINE)) {
                reshaped.addAll(source.api().keySet());
            } else if (!parts.isEmpty()) {
                members.addAll(parts);
                owners.addAll(source.typeNames());
            }
        });
        Set<Path> files = Dependents.ofMembers(members, owners, compiled);
        // A common name, such as size, also occurs in many files that cannot reach the changed types.
        Set<String> types = changedTypes(output);
        types.addAll(prebuiltTypes);
        files.retainAll(Dependents.of(types, compiled));
        if (!reshaped.isEmpty()) {
            reshaped.addAll(prebuiltTypes);
            files.addAll(Dependents.of(reshaped, compiled));
        }
        return files;
    }

    private boolean dropsAType(Javac.Output output) {
        return output.sources().entrySet().stream()
                .anyMatch(file -> !file.getValue()
                        .api()
                        .keySet()
                        .containsAll(apiOf(file.getKey()).keySet()));
    }

    private Set<String> changedTypes(Javac.Output output) {
        Set<String> types = new HashSet<>();
        output.sources().forEach((file, source) -> {
            if (!source.api().equals(apiOf(file))) {
                types.addAll(source.api().keySet());
                types.addAll(apiOf(file).keySet());
            }
        });
        return types;
    }

    private Map<String, String> apiOf(Path file) {
        CompiledSource source = compiled.get(file);
        return source == null ? Map.of() : source.api();
    }

    private static Set<String> classFilesOf(Set<Path> files, Map<Path, CompiledSource> sources) {
        return sources.entrySet().stream()
                .filter(source -> files.contains(source.getKey()))
                .flatMap(source -> source.getValue().classFiles().stream())
                .collect(Collectors.toSet());
    }
}
