package dev.galley.source;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The files below a folder, in order of name, through symbolic links. Hidden files and exports are left out.
 *
 * @param skipped a warning for each entry that is wanted but is not a usable file or folder
 */
public record Walk(List<Path> files, List<Problem> skipped) {
    /** Every file whose name is {@code wanted}. */
    public static Walk all(Path folder, Predicate<String> wanted, Reads reads) {
        return all(folder, wanted, path -> false, reads);
    }

    /** As {@link #all(Path, Predicate, Reads)}, without the files and folders to {@code omit}. */
    public static Walk all(Path folder, Predicate<String> wanted, Predicate<Path> omit, Reads reads) {
        return new Walker(wanted, omit, false, reads).run(folder, GitIgnore.NONE);
    }

    /**
     * As {@link #all}, for a folder that may be a code repository: without git-ignored files and node_modules. If that
     * leaves nothing, a rule above that ignores the folder's every entry does not count, since the author chose it.
     */
    public static Walk unignored(Path folder, Predicate<String> wanted, Predicate<Path> omit, Reads reads) {
        GitIgnore above = GitIgnore.above(folder, reads);
        Walk walk = new Walker(wanted, omit, true, reads).run(folder, above);
        return walk.files().isEmpty()
                ? above.sparing(folder)
                        .map(rules -> new Walker(wanted, omit, true, reads).run(folder, rules))
                        .orElse(walk)
                : walk;
    }

    public static Walk unignored(Path folder, Predicate<String> wanted, Reads reads) {
        return unignored(folder, wanted, path -> false, reads);
    }

    private static final class Walker {
        private final Predicate<String> wanted;
        private final Predicate<Path> omit;
        private final boolean ignoring;
        private final Reads reads;
        private final List<Path> files = new ArrayList<>();
        private final List<Problem> skipped = new ArrayList<>();
        private final Set<Path> open = new HashSet<>();

        Walker(Predicate<String> wanted, Predicate<Path> omit, boolean ignoring, Reads reads) {
            this.wanted = wanted;
            this.omit = omit;
            this.ignoring = ignoring;
            this.reads = reads;
        }

        Walk run(Path folder, GitIgnore rules) {
            enter(folder, reads.probe(folder), rules);
            return new Walk(List.copyOf(files), List.copyOf(skipped));
        }

        private void enter(Path folder, Probe probe, GitIgnore inherited) {
            if (!open.add(probe.real())) {
                skip(folder, "it is a link to a folder that holds it");
                return;
            }
            GitIgnore rules = ignoring ? inherited.entering(folder, reads) : inherited;
            List<String> names = reads.names(folder);
            if (names.isEmpty() && probe.isFolder() && !reads.look(folder, Aspect.PERMITTED)) {
                skip(folder, "permission denied");
            }
            for (String name : names) {
                try {
                    visit(folder.resolve(name), name, rules);
                } catch (InvalidPathException e) {
                    skip(folder, "the name of its file " + name + " is not valid in this system's encoding");
                }
            }
            open.remove(probe.real());
        }

        private void visit(Path path, String name, GitIgnore rules) {
            if (omit.test(path)) {
                return;
            }
            Probe probe = reads.probe(path);
            if (probe.isFolder()) {
                boolean ignored = ignoring && (name.equals("node_modules") || rules.ignores(path, true));
                if (!ignored
                        && !reads.probe(path.resolve(FileNames.EXPORT_MANIFEST)).isFile()) {
                    enter(path, probe, rules);
                }
            } else if (wanted.test(name) && !rules.ignores(path, false)) {
                if (probe.isFile()) {
                    files.add(path);
                } else if (!probe.isMissing()) {
                    skip(path, probe.reason());
                }
            }
        }

        private void skip(Path path, String reason) {
            skipped.add(reads.location(path, 0).warning("left out of the site: " + reason));
        }
    }
}
