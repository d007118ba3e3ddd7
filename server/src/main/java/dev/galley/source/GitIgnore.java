package dev.galley.source;

import dev.galley.diagnostic.Location;
import dev.galley.support.FileNames;
import dev.galley.support.Glob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The {@code .gitignore} rules in force in one folder. They apply whether or not git is installed. */
public final class GitIgnore {
    public static final GitIgnore NONE = new GitIgnore(List.of());

    /** @param ending what a name must end with to match, which rules most names out without running the glob */
    private record Rule(Path folder, Glob glob, String ending, boolean foldersOnly, boolean ignores, Location line) {
        boolean matches(Path path, String name, boolean isFolder) {
            return (isFolder || !foldersOnly)
                    && name.endsWith(ending)
                    && glob.matches(FileNames.relative(folder, path));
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
        Path file = folder.resolve(".gitignore");
        return with(folder, reader.query(file, FileQuery.TEXT).text(), reader.location(file, 0));
    }

    /** Adds the rules in {@code text}, which apply below {@code folder} and override the earlier rules. */
    public GitIgnore with(Path folder, String text, Location file) {
        if (text.isEmpty()) {
            return this;
        }
        List<Rule> all = new ArrayList<>(rules);
        List<String> lines = text.lines().map(GitIgnore::withoutTrailingSpaces).toList();
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
                all.add(rule(folder, lines.get(i), file.atLine(i + 1)));
            }
        }
        return new GitIgnore(all);
    }

    /** A space after a backslash is part of the pattern. */
    private static String withoutTrailingSpaces(String line) {
        String stripped = line.stripTrailing();
        return stripped.endsWith("\\") && line.startsWith(" ", stripped.length()) ? stripped + " " : stripped;
    }

    private static Rule rule(Path folder, String line, Location location) {
        boolean ignores = !line.startsWith("!");
        String pattern = ignores ? line : line.substring(1);
        boolean foldersOnly = pattern.endsWith("/");
        // To git, a/** is everything inside a, and not the folder a itself.
        if (pattern.endsWith(foldersOnly ? "/**/" : "/**")) {
            pattern += "/*";
        }
        return new Rule(folder, Glob.atAnyDepth(pattern), literalEnding(pattern), foldersOnly, ignores, location);
    }

    private static String literalEnding(String pattern) {
        int end = pattern.endsWith("/") ? pattern.length() - 1 : pattern.length();
        int start = end;
        while (start > 0 && "/*?]\\.".indexOf(pattern.charAt(start - 1)) < 0) {
            start--;
        }
        return FileNames.nfc(pattern.substring(start, end));
    }

    /** These rules without the ones that ignore every entry of {@code folder}; empty if there is no such rule. */
    Optional<GitIgnore> sparing(Path folder) {
        // A name that no rule would single out.
        Path anyEntry = folder.resolve("any entry");
        List<Rule> kept = rules.stream()
                .filter(rule -> !(rule.ignores() && rule.matches(anyEntry, FileNames.name(anyEntry), false)))
                .toList();
        return kept.size() < rules.size() ? Optional.of(new GitIgnore(kept)) : Optional.empty();
    }

    /**
     * Whether the last rule that matches {@code file} or a folder above it ignores the file. Unlike git, this lets a rule
     * bring back one file of an ignored folder.
     */
    public boolean covers(Path file) {
        for (int i = rules.size() - 1; i >= 0; i--) {
            Rule rule = rules.get(i);
            for (Path path = file;
                    path.startsWith(rule.folder()) && !path.equals(rule.folder());
                    path = FileNames.parent(path)) {
                if (rule.matches(path, FileNames.nfc(FileNames.name(path)), !path.equals(file))) {
                    return rule.ignores();
                }
            }
        }
        return false;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof GitIgnore ignore && rules.equals(ignore.rules);
    }

    @Override
    public int hashCode() {
        return rules.hashCode();
    }

    boolean ignores(Path path, boolean isFolder) {
        return ignoringRule(path, isFolder).isPresent();
    }

    /** The line that ignores {@code path} itself. The folders above {@code path} are not looked at. */
    Optional<Location> ignoringRule(Path path, boolean isFolder) {
        String name = FileNames.nfc(FileNames.name(path));
        for (int i = rules.size() - 1; i >= 0; i--) {
            Rule rule = rules.get(i);
            if (rule.matches(path, name, isFolder)) {
                return rule.ignores() ? Optional.of(rule.line()) : Optional.empty();
            }
        }
        return Optional.empty();
    }
}
