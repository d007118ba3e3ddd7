package dev.galley.source;

import dev.galley.diagnostic.Problem;
import dev.galley.support.FileNames;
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
public record FileWalk(List<Path> files, List<Problem> skipped) {
    /** Every file whose name is {@code wanted}. */
    public static FileWalk all(Path folder, Predicate<String> wanted, TrackedReader reader) {
        return all(folder, wanted, path -> false, reader);
    }

    /** As {@link #all(Path, Predicate, TrackedReader)}, without the files and folders to {@code omit}. */
    public static FileWalk all(Path folder, Predicate<String> wanted, Predicate<Path> omit, TrackedReader reader) {
        return new Walker(wanted, omit, false, reader).run(folder, GitIgnore.NONE);
    }

    /**
     * As {@link #all}, for a folder that may be a code repository: git-ignored files and node_modules are left out. If
     * that leaves nothing, a rule in a parent folder that ignores everything here is set aside, since the author chose
     * this folder.
     */
    public static FileWalk unignored(
            Path folder, Predicate<String> wanted, Predicate<Path> omit, TrackedReader reader) {
        GitIgnore above = GitIgnore.above(folder, reader);
        FileWalk walk = new Walker(wanted, omit, true, reader).run(folder, above);
        return walk.files().isEmpty()
                ? above.sparing(folder)
                        .map(rules -> new Walker(wanted, omit, true, reader).run(folder, rules))
                        .orElse(walk)
                : walk;
    }

    public static FileWalk unignored(Path folder, Predicate<String> wanted, TrackedReader reader) {
        return unignored(folder, wanted, path -> false, reader);
    }

    private static final class Walker {
        private final Predicate<String> wanted;
        private final Predicate<Path> omit;
        private final boolean usesGitIgnore;
        private final TrackedReader reader;
        private final List<Path> files = new ArrayList<>();
        private final List<Problem> skipped = new ArrayList<>();
        private final Set<Path> ancestors = new HashSet<>();

        Walker(Predicate<String> wanted, Predicate<Path> omit, boolean usesGitIgnore, TrackedReader reader) {
            this.wanted = wanted;
            this.omit = omit;
            this.usesGitIgnore = usesGitIgnore;
            this.reader = reader;
        }

        FileWalk run(Path folder, GitIgnore rules) {
            enter(folder, reader.status(folder), rules);
            return new FileWalk(List.copyOf(files), List.copyOf(skipped));
        }

        private void enter(Path folder, FileStatus status, GitIgnore inherited) {
            if (!ancestors.add(status.real())) {
                skip(folder, "it is a link to a folder that holds it");
                return;
            }
            GitIgnore rules = usesGitIgnore ? inherited.entering(folder, reader) : inherited;
            List<String> names = reader.list(folder);
            if (names.isEmpty() && status.isFolder() && !reader.query(folder, FileQuery.READABLE)) {
                skip(folder, "permission denied");
            }
            for (String name : names) {
                try {
                    visit(folder.resolve(name), name, rules);
                } catch (InvalidPathException e) {
                    skip(folder, "the name of its file " + name + " is not valid in this system's encoding");
                }
            }
            ancestors.remove(status.real());
        }

        private void visit(Path path, String name, GitIgnore rules) {
            if (omit.test(path)) {
                return;
            }
            FileStatus status = reader.status(path);
            if (status.isFolder()) {
                boolean ignored = usesGitIgnore && (name.equals("node_modules") || rules.ignores(path, true));
                if (!ignored
                        && !reader.status(path.resolve(FileNames.EXPORT_MANIFEST))
                                .isFile()) {
                    enter(path, status, rules);
                }
            } else if (wanted.test(name) && !rules.ignores(path, false)) {
                if (status.isFile()) {
                    files.add(path);
                } else if (!status.isMissing()) {
                    skip(path, status.reason());
                }
            }
        }

        private void skip(Path path, String reason) {
            skipped.add(reader.location(path, 0).warning("left out of the site: " + reason));
        }
    }
}
