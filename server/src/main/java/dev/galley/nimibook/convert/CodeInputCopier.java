package dev.galley.nimibook.convert;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import dev.galley.nimibook.nim.NimImport;
import dev.galley.nimibook.nim.NimStatement;
import dev.galley.nimibook.nim.NimToken;
import dev.galley.support.FileNames;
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
public final class CodeInputCopier {
    /** A relative path that is no pattern and no list. */
    private static final Pattern PATH = Pattern.compile("(?!/)[^*?\\[,:]{1,255}");

    private final AssetCopier assets;
    private final ImportContext project;
    private final String page;
    private final Set<String> named = new HashSet<>();
    private final Map<String, String> saved = new HashMap<>();
    private final Map<Path, NameScope> modules = new HashMap<>();
    private final List<String> found = new ArrayList<>();
    private int depth;

    public CodeInputCopier(AssetCopier assets) {
        this.assets = assets;
        this.project = assets.project();
        this.page = "src/" + assets.page();
    }

    AssetCopier assets() {
        return assets;
    }

    /**
     * Copies what {@code code} needs.
     *
     * @param file the page or module that holds the code
     * @param folder where that file is, as seen from the page
     * @return the paths from the page, which go to the page's own block even if a module needs them
     */
    List<String> of(NimStatement code, Path file, String folder, NameScope scope) {
        for (NimToken token : code.tokens()) {
            if (token.isString() && isPath(token.value()) && named.add(token.value())) {
                copy(token.value(), project.reader().location(file, token.line()))
                        .ifPresent(found::add);
            }
        }
        for (NimStatement statement : code.children()) {
            for (String module : NimImport.of(statement).map(NimImport::modules).orElse(List.of())) {
                if (!scope.imported(module)) {
                    continue;
                }
                String name = module.endsWith(".nim") ? module : module + ".nim";
                Location location = project.reader().location(file, statement.line());
                project.file(FileNames.parent(file), name)
                        .filter(source -> isPath(name))
                        .ifPresent(
                                source -> scope.inherit(module(source, ImportContext.normal(folder + name), location)));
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
    private NameScope module(Path source, String path, Location from) {
        NameScope known = modules.get(source);
        if (known != null) {
            return known;
        }
        NameScope scope = new NameScope();
        modules.put(source, scope);
        if (depth == Limits.MAX_CONTENTS_DEPTH) {
            project.problems()
                    .add(from.warning(project.name(source) + " was not copied: imports are nested over 32 deep"));
            return scope;
        }
        project.text(source, from).ifPresent(nim -> {
            depth++;
            String plain = new PageConverter(source, ImportContext.folder(path), this, scope).module(nim);
            depth--;
            if (project.place(source, new OutputFiles.Text(plain), ImportContext.beside(page, path), from)) {
                found.add(path);
            }
        });
        return scope;
    }

    /** Copies the file that code means by {@code written}, and returns its path from the page. */
    Optional<String> copy(String written, Location from) {
        return saved.containsKey(written) || !isPath(written) || assets.pages().contains(ImportContext.normal(written))
                ? Optional.empty()
                : project.file(project.home(), written)
                        .filter(file -> project.copy(file, ImportContext.beside(page, written), from))
                        .map(file -> ImportContext.normal(written));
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
        return PATH.matcher(text).matches() && MarkdownEscaper.fitsAttribute(text);
    }
}
