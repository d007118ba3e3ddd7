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
        Set<String> affected = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(changedTypes);
        while (!pending.isEmpty()) {
            String type = pending.remove();
            String simpleName = type.substring(type.lastIndexOf('.') + 1);
            if (affected.add(simpleName)) {
                pending.addAll(typesByApiWord.getOrDefault(simpleName, List.of()));
            }
        }
        return library.entrySet().stream()
                .filter(file -> file.getValue().identifiers().stream().anyMatch(affected::contains))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }
}
