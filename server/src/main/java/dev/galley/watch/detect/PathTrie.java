package dev.galley.watch.detect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Some absolute paths and every folder on the way to them, as a tree. Immutable. */
final class PathTrie {
    private final Map<Path, List<Path>> next = new HashMap<>();

    private PathTrie() {}

    static PathTrie to(Set<Path> ends) {
        PathTrie routes = new PathTrie();
        ends.forEach(routes::add);
        return routes;
    }

    boolean contains(Path path) {
        return next.containsKey(path);
    }

    /** Whether a path is on the way to another. */
    boolean leadsOn(Path path) {
        return !next.getOrDefault(path, List.of()).isEmpty();
    }

    /** Every step, each after its parent. */
    List<Path> all() {
        return next.keySet().stream()
                .filter(step -> step.getParent() == null)
                .flatMap(top -> from(top).stream())
                .toList();
    }

    /** A step and those below it, each after its parent. */
    List<Path> from(Path start) {
        List<Path> steps = new ArrayList<>(List.of(start));
        for (int i = 0; i < steps.size(); i++) {
            steps.addAll(next.getOrDefault(steps.get(i), List.of()));
        }
        return steps;
    }

    /** Adds a step if it is new, and returns the steps that follow it. */
    private List<Path> add(Path step) {
        List<Path> following = next.get(step);
        if (following == null) {
            following = new ArrayList<>();
            next.put(step, following);
            Path parent = step.getParent();
            if (parent != null) {
                add(parent).add(step);
            }
        }
        return following;
    }
}
