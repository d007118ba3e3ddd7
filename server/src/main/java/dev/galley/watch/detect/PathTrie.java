package dev.galley.watch.detect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A set of absolute paths and all their ancestors, arranged as a tree. Immutable. */
final class PathTrie {
    private final Map<Path, List<Path>> children = new HashMap<>();

    private PathTrie() {}

    static PathTrie of(Set<Path> paths) {
        PathTrie trie = new PathTrie();
        paths.forEach(trie::add);
        return trie;
    }

    boolean contains(Path path) {
        return children.containsKey(path);
    }

    /** Whether {@code path} is an ancestor of another path in the trie. */
    boolean hasChildren(Path path) {
        return !children.getOrDefault(path, List.of()).isEmpty();
    }

    /** Every node, each after its parent. */
    List<Path> nodes() {
        return children.keySet().stream()
                .filter(node -> node.getParent() == null)
                .flatMap(root -> subtree(root).stream())
                .toList();
    }

    /** A node and its descendants, each after its parent. */
    List<Path> subtree(Path start) {
        List<Path> nodes = new ArrayList<>(List.of(start));
        for (int i = 0; i < nodes.size(); i++) {
            nodes.addAll(children.getOrDefault(nodes.get(i), List.of()));
        }
        return nodes;
    }

    /** Adds a node and its ancestors if they are missing, and returns the node's list of children. */
    private List<Path> add(Path node) {
        List<Path> nodeChildren = children.get(node);
        if (nodeChildren == null) {
            nodeChildren = new ArrayList<>();
            children.put(node, nodeChildren);
            Path parent = node.getParent();
            if (parent != null) {
                add(parent).add(node);
            }
        }
        return nodeChildren;
    }
}
