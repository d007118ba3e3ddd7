package dev.galley.nimibook;

import dev.galley.source.FileNames;
import dev.galley.source.Limits;
import dev.galley.source.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The files that one page's code needs: data that it names in a string, and modules of the book's that it imports.
 * nimib ran the code in {@code homeDir} and Galley runs it beside the page, so each is copied to where the same path
 * finds it.
 */
final class Inputs {
    /** A relative path that is no pattern and no list. */
    private static final Pattern PATH = Pattern.compile("(?!/)[^*?\\[,:]{1,255}");

    private final Assets assets;
    private final Project project;
    private final String page;
    private final Set<String> named = new HashSet<>();
    private final Map<String, String> saved = new HashMap<>();
    private final Map<Path, Scope> modules = new HashMap<>();
    private final List<String> found = new ArrayList<>();
    private int depth;

    Inputs(Assets assets) {
        this.assets = assets;
        this.project = assets.project();
        this.page = "src/" + assets.page();
    }

    Assets assets() {
        return assets;
    }

    /**
     * Copies what {@code code} needs.
     *
     * @param file the page or module that holds the code
     * @param folder where that file is, as seen from the page
     * @return the paths from the page, which go to the page's own block even if a module needs them
     */
    List<String> of(Statement code, Path file, String folder, Scope scope) {
        for (Token token : code.tokens()) {
            if (token.isString() && isPath(token.value()) && named.add(token.value())) {
                copy(token.value(), project.reads().location(file, token.line()))
                        .ifPresent(found::add);
            }
        }
        for (Statement statement : code.children()) {
            for (String module : Imports.of(statement).map(Imports::modules).orElse(List.of())) {
                if (!scope.imported(module)) {
                    continue;
                }
                String name = module.endsWith(".nim") ? module : module + ".nim";
                Location location = project.reads().location(file, statement.line());
                project.file(FileNames.folder(file), name)
                        .filter(source -> isPath(name))
                        .ifPresent(source -> scope.inherit(module(source, Project.normal(folder + name), location)));
            }
        }
        if (depth > 0) {
            return List.of();
        }
        List<String> paths = List.copyOf(found);
        found.clear();
        return paths;
    }

    /** A module that uses nimib, as another page does, is reduced to the code that it runs. */
    private Scope module(Path source, String path, Location from) {
        Scope known = modules.get(source);
        if (known != null) {
            return known;
        }
        Scope scope = new Scope();
        modules.put(source, scope);
        if (depth == Limits.CONTENTS_DEPTH) {
            project.problems()
                    .add(from.warning(project.name(source) + " was not copied: imports are nested over 32 deep"));
            return scope;
        }
        project.text(source, from).ifPresent(nim -> {
            depth++;
            String plain = new Page(source, Project.folder(path), this, scope).module(nim);
            depth--;
            if (project.place(source, new Plan.Text(plain), Project.beside(page, path), from)) {
                found.add(path);
            }
        });
        return scope;
    }

    /** Copies the file that code means by {@code written}, and returns its path from the page. */
    Optional<String> copy(String written, Location from) {
        return saved.containsKey(written) || !isPath(written) || assets.pages().contains(Project.normal(written))
                ? Optional.empty()
                : project.file(project.home(), written)
                        .filter(file -> project.copy(file, Project.beside(page, written), from))
                        .map(file -> Project.normal(written));
    }

    /** The text of a file as the page's code would find it. */
    Optional<String> text(String written, Location from) {
        return Optional.ofNullable(saved.get(written))
                .or(() -> project.file(project.home(), written).flatMap(file -> project.text(file, from)));
    }

    void save(String name, String content) {
        saved.put(name, content);
    }

    /** Whether code that has run so far has this very string in it. */
    boolean isNamed(String path) {
        return named.contains(path);
    }

    static boolean isPath(String text) {
        return PATH.matcher(text).matches() && Markup.fitsAttribute(text);
    }
}
