package dev.galley.nimibook;

import dev.galley.diagnostic.Location;
import dev.galley.nimibook.output.Excerpts;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.source.FileWalk;
import dev.galley.support.FileNames;
import dev.galley.support.Plural;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Warns about the files of the nimibook book that the Galley book does not have. */
final class UnimportedFiles {
    private static final List<String> HOSTING_FILES = List.of("CNAME", ".nojekyll");

    private UnimportedFiles() {}

    /**
     * Also plans copies of the files that a web host reads, since no page links to them.
     *
     * @param hasPrograms whether a page stays a program
     */
    static void report(ImportContext context, boolean hasPrograms) {
        Path root = context.reader().root();
        for (String name : HOSTING_FILES) {
            context.findFile(context.homeDir(), name)
                    .ifPresent(file -> context.planCopy(
                            file, "src/" + name, context.reader().location(file, 0)));
        }
        if (hasPrograms) {
            copyFilesForPrograms(context);
        }
        // If srcDir or homeDir is the whole repository, most of the files in it do not belong to the book.
        for (Path file : unusedFiles(context, context.srcDir())) {
            boolean published = !context.homeDir().equals(context.srcDir()) && file.startsWith(context.homeDir());
            boolean belongsToBook =
                    !context.srcDir().equals(root) || file.toString().endsWith(".mustache");
            if (belongsToBook && !published) {
                warnNotCopied(context, file);
            }
        }
        if (!context.homeDir().equals(root) && !context.homeDir().equals(context.srcDir())) {
            List<String> names = unusedFiles(context, context.homeDir()).stream()
                    .filter(file -> !file.startsWith(context.srcDir())
                            || context.srcDir().equals(root))
                    .map(file -> FileNames.relative(context.homeDir(), file))
                    .toList();
            if (!names.isEmpty()) {
                context.problems()
                        .add(new Location(context.relativeName(context.homeDir()), 0)
                                .warning("not copied: " + Plural.of(names.size(), "file") + " that no page uses: "
                                        + Excerpts.ofNames(names))
                                .withHint("put in src/ any that the site should still have"));
            }
        }
    }

    /**
     * Copies the partials of custom blocks, and all of {@code homeDir}, where a program can open or embed a file under a
     * name that it computes.
     */
    private static void copyFilesForPrograms(ImportContext context) {
        Map<String, Path> files = new TreeMap<>();
        filesIn(context, context.srcDir().resolve("templates")).stream()
                .filter(file -> file.toString().endsWith(".mustache"))
                .forEach(file -> files.put(FileNames.relative(context.srcDir(), file), file));
        if (!context.reader().root().startsWith(context.homeDir())) {
            filesIn(context, context.homeDir()).stream()
                    .filter(file -> !file.startsWith(context.srcDir())
                            || !file.toString().matches("(?s).*\\.(?:nim|md)"))
                    .forEach(file -> files.put(FileNames.relative(context.homeDir(), file), file));
        }
        files.forEach((name, file) -> {
            if (!context.output().byPath().containsKey("src/" + name)) {
                context.planCopy(file, "src/" + name, context.reader().location(file, 0));
            }
        });
    }

    private static List<Path> unusedFiles(ImportContext context, Path folder) {
        return filesIn(context, folder).stream()
                .filter(file -> !context.usedFiles().contains(file))
                .toList();
    }

    private static List<Path> filesIn(ImportContext context, Path folder) {
        if (!context.reader().status(folder).isFolder()) {
            return List.of();
        }
        FileWalk walk = folder.equals(context.reader().root())
                ? FileWalk.unignored(folder, name -> name.endsWith(".mustache"), context.reader())
                : FileWalk.all(folder, name -> true, context.reader());
        context.problems().addAll(walk.skipped());
        return walk.files().stream()
                .filter(file ->
                        !context.isGenerated(file) && !FileNames.name(file).equals(FileNames.EXPORT_MANIFEST))
                .toList();
    }

    private static void warnNotCopied(ImportContext context, Path file) {
        String hint = FileNames.name(file).endsWith(".mustache")
                ? "Galley has templates of its own, which galley init --theme copies for editing"
                : "the contents do not list it and no page names it";
        context.problems()
                .add(context.reader().location(file, 0).warning("not copied").withHint(hint));
    }
}
