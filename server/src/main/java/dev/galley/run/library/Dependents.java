package dev.galley.run.library;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the files that a changed API can affect. Code reaches a type only by naming it, or through the API of another
 * type that it reaches. Types are compared by their simple names, which errs towards too many files, and also finds the
 * files in which an added type hides an imported one.
 */
final class Dependents {
    private static final Pattern NOT_IDENTIFIER = Pattern.compile("\\P{javaJavaIdentifierPart}+");

    private Dependents() {}

    /** @param changedTypes simple or qualified names */
    static Set<Path> of(Set<String> changedTypes, Map<Path, CompiledSource> library) {
        Map<String, List<String>> typesByApiWord = new HashMap<>();
        for (CompiledSource source : library.values()) {
            source.api()
                    .forEach((type, api) -> Stream.of(NOT_IDENTIFIER.split(api))
                            .distinct()
                            .forEach(word -> typesByApiWord
                                    .computeIfAbsent(word, key -> new ArrayList<>())
                                    .add(type)));
        }
        return filesWith(CompiledSource::identifiers, closure(changedTypes, typesByApiWord), library);
    }

    /**
     * The fewer files that are affected if only members have changed that code uses by name: those with one of the
     * names, and those with a subclass of one of the owners.
     */
    static Set<Path> ofMembers(Set<String> names, Set<String> owners, Map<Path, CompiledSource> library) {
        Map<String, List<String>> subtypes = new HashMap<>();
        for (CompiledSource source : library.values()) {
            source.supertypeNames()
                    .forEach(name -> subtypes.computeIfAbsent(name, key -> new ArrayList<>())
                            .addAll(source.typeNames()));
        }
        Set<Path> files = new HashSet<>(filesWith(CompiledSource::identifiers, names, library));
        files.addAll(filesWith(CompiledSource::supertypeNames, closure(owners, subtypes), library));
        // Lombok's @Delegate copies the methods of a class without naming them.
        files.addAll(filesWith(CompiledSource::identifiers, Set.of("Delegate"), library));
        return files;
    }

    /** The simple names of the types, and of all that can be reached from them. */
    private static Set<String> closure(Set<String> types, Map<String, List<String>> next) {
        Set<String> reached = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(types);
        while (!pending.isEmpty()) {
            String type = pending.remove();
            String simpleName = type.substring(type.lastIndexOf('.') + 1);
            if (reached.add(simpleName)) {
                pending.addAll(next.getOrDefault(simpleName, List.of()));
            }
        }
        return reached;
    }

    private static Set<Path> filesWith(
            Function<CompiledSource, Set<String>> names, Set<String> wanted, Map<Path, CompiledSource> library) {
        return library.entrySet().stream()
                .filter(file -> names.apply(file.getValue()).stream().anyMatch(wanted::contains))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }
}
