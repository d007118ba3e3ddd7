package dev.galley.nimibook;

import dev.galley.diagnostic.Location;
import dev.galley.format.booktoml.BookToml;
import dev.galley.nimibook.output.Excerpts;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.source.FileWalk;
import dev.galley.support.FileNames;
import dev.galley.support.Plural;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Warns about the files of the nimibook book that the Galley book does not have. */
final class UnimportedFiles {
    /** The files that nimibook itself writes among the published pages. */
    private static final Pattern GENERATED_FILES =
            Pattern.compile("book\\.json|assets/(?:css|js|fonts|FontAwesome)/.*");

    private static final List<String> HOSTING_FILES = List.of("CNAME", ".nojekyll");
    private static final Set<String> COMPILER_CONFIG_FILES = Set.of("config.nims", "nim.cfg");

    private UnimportedFiles() {}

    /** Also plans copies of the files that a web host reads, since no page links to them. */
    static void report(ImportContext context, Set<String> pageUrls) {
        Path root = context.reader().root();
        for (String name : HOSTING_FILES) {
            context.findFile(context.homeDir(), name)
                    .ifPresent(file -> context.planCopy(
                            file, "src/" + name, context.reader().location(file, 0)));
        }
        COMPILER_CONFIG_FILES.forEach(
                name -> context.findFile(root, name).ifPresent(file -> warnNotCopied(context, file)));
        // If srcDir or homeDir is the whole repository, most of the files in it do not belong to the book.
        for (Path file : unusedFiles(context, context.srcDir())) {
            boolean published = !context.homeDir().equals(context.srcDir()) && file.startsWith(context.homeDir());
            boolean belongsToBook =
                    !context.srcDir().equals(root) || file.toString().endsWith(".mustache");
            if (belongsToBook && !published && !isGenerated(FileNames.relative(context.srcDir(), file), pageUrls)) {
                warnNotCopied(context, file);
            }
        }
        if (!context.homeDir().equals(root) && !context.homeDir().equals(context.srcDir())) {
            List<String> names = unusedFiles(context, context.homeDir()).stream()
                    .filter(file -> !file.startsWith(context.srcDir())
                            || context.srcDir().equals(root))
                    .map(file -> FileNames.relative(context.homeDir(), file))
                    .filter(name -> !isGenerated(name, pageUrls))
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

    private static List<Path> unusedFiles(ImportContext context, Path folder) {
        if (!context.reader().status(folder).isFolder()) {
            return List.of();
        }
        FileWalk walk = folder.equals(context.reader().root())
                ? FileWalk.unignored(folder, name -> name.endsWith(".mustache"), context.reader())
                : FileWalk.all(folder, name -> true, context.reader());
        context.problems().addAll(walk.skipped());
        return walk.files().stream()
                .filter(file -> !context.usedFiles().contains(file))
                .toList();
    }

    private static boolean isGenerated(String name, Set<String> pageUrls) {
        return pageUrls.contains(name) || GENERATED_FILES.matcher(name).matches();
    }

    private static void warnNotCopied(ImportContext context, Path file) {
        String name = FileNames.name(file);
        String hint = COMPILER_CONFIG_FILES.contains(name)
                ? "Galley does not read the compiler's options; give them in [galley.run.nim] in " + BookToml.FILE_NAME
                : name.endsWith(".mustache")
                        ? "Galley has templates of its own, which galley init --theme copies for editing"
                        : "the contents do not list it and no page uses it";
        context.problems()
                .add(context.reader().location(file, 0).warning("not copied").withHint(hint));
    }
}
