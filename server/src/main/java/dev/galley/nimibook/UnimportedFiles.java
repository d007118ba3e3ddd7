package dev.galley.nimibook;

import dev.galley.diagnostic.Location;
import dev.galley.nimibook.convert.ImportContext;
import dev.galley.source.FileWalk;
import dev.galley.support.FileNames;
import dev.galley.support.Plural;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Lists the files of the old book that the new one does not have. */
final class UnimportedFiles {
    /** What nimibook itself puts among the published pages. */
    private static final Pattern THEME = Pattern.compile("book\\.json|assets/(?:css|js|fonts|FontAwesome)/.*");

    private static final List<String> HOSTING = List.of("CNAME", ".nojekyll");
    private static final Set<String> COMPILER_OPTIONS = Set.of("config.nims", "nim.cfg");

    private UnimportedFiles() {}

    /** @param pages the URL of every page */
    static void list(ImportContext project, Set<String> pages) {
        Path root = project.reader().root();
        for (String name : HOSTING) {
            project.file(project.home(), name)
                    .ifPresent(file ->
                            project.copy(file, "src/" + name, project.reader().location(file, 0)));
        }
        COMPILER_OPTIONS.forEach(name -> project.file(root, name).ifPresent(file -> source(project, file)));
        // Where either folder is the whole repository, most of its files never were the book's.
        for (Path file : unused(project, project.src())) {
            boolean published = !project.home().equals(project.src()) && file.startsWith(project.home());
            boolean ours = !project.src().equals(root) || file.toString().endsWith(".mustache");
            if (ours && !published && !isMade(FileNames.relative(project.src(), file), pages)) {
                source(project, file);
            }
        }
        if (!project.home().equals(root) && !project.home().equals(project.src())) {
            List<String> names = unused(project, project.home()).stream()
                    .filter(file ->
                            !file.startsWith(project.src()) || project.src().equals(root))
                    .map(file -> FileNames.relative(project.home(), file))
                    .filter(name -> !isMade(name, pages))
                    .toList();
            if (!names.isEmpty()) {
                project.problems()
                        .add(new Location(project.name(project.home()), 0)
                                .warning("not copied: " + Plural.of(names.size(), "file") + " that no page uses: "
                                        + ImportContext.some(names))
                                .withHint("put in src/ any that the site should still have"));
            }
        }
    }

    private static List<Path> unused(ImportContext project, Path folder) {
        if (!project.reader().status(folder).isFolder()) {
            return List.of();
        }
        FileWalk walk = folder.equals(project.reader().root())
                ? FileWalk.unignored(folder, name -> name.endsWith(".mustache"), project.reader())
                : FileWalk.all(folder, name -> true, project.reader());
        project.problems().addAll(walk.skipped());
        return walk.files().stream()
                .filter(file -> !project.used().contains(file))
                .toList();
    }

    private static boolean isMade(String name, Set<String> pages) {
        return pages.contains(name) || THEME.matcher(name).matches();
    }

    private static void source(ImportContext project, Path file) {
        String name = FileNames.name(file);
        String why = COMPILER_OPTIONS.contains(name)
                ? "Galley does not read the compiler's options; give them in [galley.run.nim] in book.toml"
                : name.endsWith(".mustache")
                        ? "Galley has templates of its own, which galley init --theme copies for editing"
                        : "the contents do not list it and no page uses it";
        project.problems()
                .add(project.reader().location(file, 0).warning("not copied").withHint(why));
    }
}
