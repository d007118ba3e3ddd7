package dev.galley.source;

import dev.galley.support.FileNames;
import dev.galley.support.Glob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The {@code .gitignore} rules in force in one folder. They apply whether or not git is installed. */
final class GitIgnore {
    static final GitIgnore NONE = new GitIgnore(List.of());

    private record Rule(Path folder, Glob glob, boolean foldersOnly, boolean ignores) {
        boolean matches(Path path, boolean isFolder) {
            return (isFolder || !foldersOnly) && glob.matches(FileNames.relative(folder, path));
        }
    }

    private final List<Rule> rules;

    private GitIgnore(List<Rule> rules) {
        this.rules = rules;
    }

    /** The rules that the folders above {@code folder} set, as far up as the book may read. */
    static GitIgnore above(Path folder, TrackedReader reader) {
        Path parent = folder.getParent();
        return parent == null || !reader.status(parent).isFolder()
                ? NONE
                : above(parent, reader).entering(parent, reader);
    }

    GitIgnore entering(Path folder, TrackedReader reader) {
        String text = reader.query(folder.resolve(".gitignore"), FileQuery.TEXT).text();
        if (text.isEmpty()) {
            return this;
        }
        List<Rule> all = new ArrayList<>(rules);
        text.lines()
                .map(String::stripTrailing)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .forEach(line -> all.add(rule(folder, line)));
        return new GitIgnore(all);
    }

    private static Rule rule(Path folder, String line) {
        boolean ignores = !line.startsWith("!");
        String pattern = ignores ? line : line.substring(1);
        boolean foldersOnly = pattern.endsWith("/");
        // To git, a/** is everything inside a, and not the folder a itself.
        if (pattern.endsWith(foldersOnly ? "/**/" : "/**")) {
            pattern += "/*";
        }
        return new Rule(folder, Glob.atAnyDepth(pattern), foldersOnly, ignores);
    }

    /** These rules without the ones that ignore every entry of {@code folder}; empty if there is no such rule. */
    Optional<GitIgnore> sparing(Path folder) {
        // A name that no rule would single out.
        Path anyEntry = folder.resolve("any entry");
        List<Rule> kept = rules.stream()
                .filter(rule -> !(rule.ignores() && rule.matches(anyEntry, false)))
                .toList();
        return kept.size() < rules.size() ? Optional.of(new GitIgnore(kept)) : Optional.empty();
    }

    boolean ignores(Path path, boolean isFolder) {
        for (int i = rules.size() - 1; i >= 0; i--) {
            Rule rule = rules.get(i);
            if (rule.matches(path, isFolder)) {
                return rule.ignores();
            }
        }
        return false;
    }
}
