package dev.galley.nimibook;

import dev.galley.source.Count;
import dev.galley.source.FileNames;
import dev.galley.source.Location;
import dev.galley.source.Walk;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Lists the files of the old book that the new one does not have. */
final class Leftovers {
    /** What nimibook itself puts among the published pages. */
    private static final Pattern THEME = Pattern.compile("book\\.json|assets/(?:css|js|fonts|FontAwesome)/.*");

    private static final List<String> HOSTING = List.of("CNAME", ".nojekyll");
    private static final Set<String> COMPILER_OPTIONS = Set.of("config.nims", "nim.cfg");

    private Leftovers() {}

    /** @param pages the URL of every page */
    static void list(Project project, Set<String> pages) {
        Path root = project.reads().root();
        for (String name : HOSTING) {
            project.file(project.home(), name)
                    .ifPresent(file ->
                            project.copy(file, "src/" + name, project.reads().location(file, 0)));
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
                                .warning("not copied: " + Count.of(names.size(), "file") + " that no page uses: "
                                        + Project.some(names))
                                .withHint("put in src/ any that the site should still have"));
            }
        }
    }

    private static List<Path> unused(Project project, Path folder) {
        if (!project.reads().probe(folder).isFolder()) {
            return List.of();
        }
        Walk walk = folder.equals(project.reads().root())
                ? Walk.unignored(folder, name -> name.endsWith(".mustache"), project.reads())
                : Walk.all(folder, name -> true, project.reads());
        project.problems().addAll(walk.skipped());
        return walk.files().stream()
                .filter(file -> !project.used().contains(file))
                .toList();
    }

    private static boolean isMade(String name, Set<String> pages) {
        return pages.contains(name) || THEME.matcher(name).matches();
    }

    private static void source(Project project, Path file) {
        String name = FileNames.name(file);
        String why = COMPILER_OPTIONS.contains(name)
                ? "Galley does not read the compiler's options; give them in [galley.run.nim] in book.toml"
                : name.endsWith(".mustache")
                        ? "Galley has templates of its own, which galley init --theme copies for editing"
                        : "the contents do not list it and no page uses it";
        project.problems()
                .add(project.reads().location(file, 0).warning("not copied").withHint(why));
    }
}
