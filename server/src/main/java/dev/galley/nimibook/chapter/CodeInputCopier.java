package dev.galley.nimibook.chapter;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import dev.galley.format.nimibook.syntax.NimImport;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.nimibook.output.MarkdownEscaper;
import dev.galley.nimibook.output.OutputFiles;
import dev.galley.support.FileNames;
import dev.galley.support.RelativePaths;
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
 * Copies the files that one page's code needs: data files that the code names in a string, and the book's own modules
 * that the code imports. nimib runs code in {@code homeDir} and Galley runs it in the chapter's folder, so each file is
 * copied to the place where the unchanged path finds it.
 */
final class CodeInputCopier {
    /** A relative path that an {@code inputs} attribute would read neither as a glob nor as a list. */
    private static final Pattern PLAIN_PATH = Pattern.compile("(?!/)[^*?\\[,:]{1,255}");

    private final AssetCopier assets;
    private final ImportContext context;
    private final String chapterFile;
    private final Set<String> namedPaths = new HashSet<>();
    private final Map<String, String> savedFiles = new HashMap<>();
    private final Map<Path, NameScope> moduleScopes = new HashMap<>();
    private final List<String> pendingInputs = new ArrayList<>();
    private int importDepth;

    CodeInputCopier(AssetCopier assets) {
        this.assets = assets;
        this.context = assets.context();
        this.chapterFile = "src/" + assets.chapterPath();
    }

    AssetCopier assets() {
        return assets;
    }

    /**
     * Copies the files that {@code code} needs.
     *
     * @param file the page or module that holds the code
     * @param folder the folder of {@code file}, relative to the page
     * @return the paths for the block's {@code inputs} attribute, relative to the page. The list is empty for code in a
     *     module, because a module's inputs are returned for the page's block that imports the module.
     */
    List<String> copyInputs(NimStatement code, Path file, String folder, NameScope scope) {
        for (NimToken token : code.tokens()) {
            if (token.isString() && isPath(token.value()) && namedPaths.add(token.value())) {
                copyDataFile(token.value(), context.reader().location(file, token.line()))
                        .ifPresent(pendingInputs::add);
            }
        }
        for (NimStatement statement : code.children()) {
            for (String module : NimImport.of(statement).map(NimImport::modules).orElse(List.of())) {
                if (!scope.addImport(module)) {
                    continue;
                }
                String name = module.endsWith(".nim") ? module : module + ".nim";
                Location location = context.reader().location(file, statement.line());
                context.findFile(FileNames.parent(file), name)
                        .filter(source -> isPath(name))
                        .ifPresent(source ->
                                scope.inherit(copyModule(source, RelativePaths.normalize(folder + name), location)));
            }
        }
        if (importDepth > 0) {
            return List.of();
        }
        List<String> paths = List.copyOf(pendingInputs);
        pendingInputs.clear();
        return paths;
    }

    /** Copies a module and returns its names. A module that uses nimib, such as another page, keeps only its code. */
    private NameScope copyModule(Path source, String path, Location from) {
        NameScope known = moduleScopes.get(source);
        if (known != null) {
            return known;
        }
        NameScope scope = new NameScope();
        moduleScopes.put(source, scope);
        if (importDepth == Limits.MAX_CONTENTS_DEPTH) {
            context.problems()
                    .add(from.warning(
                            context.relativeName(source) + " was not copied: imports are nested over 32 deep"));
            return scope;
        }
        context.readText(source, from).ifPresent(nim -> {
            importDepth++;
            String withoutNimib = new NimPageConverter(source, RelativePaths.folder(path), this, scope).toModule(nim);
            importDepth--;
            if (context.planFile(
                    source,
                    new OutputFiles.Text(withoutNimib),
                    RelativePaths.resolveSibling(chapterFile, path),
                    from)) {
                pendingInputs.add(path);
            }
        });
        return scope;
    }

    /** Copies the file that the page's code would open as {@code path}, and returns its path relative to the page. */
    Optional<String> copyDataFile(String path, Location from) {
        return savedFiles.containsKey(path)
                        || !isPath(path)
                        || assets.pagePaths().contains(RelativePaths.normalize(path))
                ? Optional.empty()
                : context.findFile(context.homeDir(), path)
                        .filter(file -> context.planCopy(file, RelativePaths.resolveSibling(chapterFile, path), from))
                        .map(file -> RelativePaths.normalize(path));
    }

    /** The text of a file as the page's code would find it. */
    Optional<String> readText(String path, Location from) {
        return Optional.ofNullable(savedFiles.get(path))
                .or(() -> context.findFile(context.homeDir(), path).flatMap(file -> context.readText(file, from)));
    }

    void recordSavedFile(String name, String content) {
        savedFiles.put(name, content);
    }

    /** Whether the code converted so far has a string literal that equals {@code path}. */
    boolean isNamedInCode(String path) {
        return namedPaths.contains(path);
    }

    static boolean isPath(String text) {
        return PLAIN_PATH.matcher(text).matches() && MarkdownEscaper.fitsAttribute(text);
    }
}
