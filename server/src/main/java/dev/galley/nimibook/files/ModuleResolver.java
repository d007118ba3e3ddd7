package dev.galley.nimibook.files;

import dev.galley.format.nimibook.syntax.NimImport;
import dev.galley.format.nimibook.syntax.NimImport.ImportedModule;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimSyntaxException;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.support.FileNames;
import dev.galley.support.RelativePaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the book's own modules as the compiler does: beside the importing file, and then on the search path. */
public final class ModuleResolver {
    private final ImportContext context;
    private final Map<Path, NimStatement> parsedFiles;
    private final List<Path> searchPath;
    private final Set<Path> usedSearchPath = new LinkedHashSet<>();

    /** @param parsedFiles shared by the pages of a book, so that each module is parsed once */
    ModuleResolver(ImportContext context, Map<Path, NimStatement> parsedFiles, List<Path> searchPath) {
        this.context = context;
        this.parsedFiles = parsedFiles;
        this.searchPath = searchPath;
    }

    /** The module, unless it is nimib's or is not among the files that the import may read. */
    public Optional<NimFile> find(NimFile importer, ImportedModule module) {
        String path = module.path().replaceFirst("^pkg/", "");
        if (module.isNimib() || path.startsWith("std/") || path.startsWith("/")) {
            return Optional.empty();
        }
        String name = FileNames.extension(path).isEmpty() ? path + ".nim" : path;
        Optional<Path> sibling = context.findFile(importer.folder(), name);
        if (sibling.isPresent() && path.equals(module.path())) {
            return Optional.of(read(sibling.get(), RelativePaths.resolveSibling(importer.path(), name)));
        }
        for (Path folder : searchPath) {
            Optional<Path> file = context.findFile(folder, name);
            if (file.isPresent()) {
                usedSearchPath.add(folder);
                return Optional.of(read(file.get(), RelativePaths.normalize(newPathOf(folder) + "/" + name)));
            }
        }
        return Optional.empty();
    }

    /** The file, followed by every module of the book's that it imports or includes, directly or not. */
    public List<NimFile> closureOf(NimFile first) {
        List<NimFile> files = new ArrayList<>(List.of(first));
        Set<Path> seen = new HashSet<>(Set.of(first.file()));
        for (int i = 0; i < files.size(); i++) {
            NimFile importer = files.get(i);
            NimImport.allIn(importer.code()).stream()
                    .flatMap(imports -> imports.modules().stream())
                    .flatMap(module -> find(importer, module).stream())
                    .filter(module -> seen.add(module.file()))
                    .forEach(files::add);
        }
        return files;
    }

    NimFile read(Path file, String path) {
        return new NimFile(file, path, parsedFiles.computeIfAbsent(file, this::parse));
    }

    private NimStatement parse(Path file) {
        try {
            return NimStatement.parseFile(context.readText(file).orElse(""));
        } catch (NimSyntaxException e) {
            // The file is copied all the same, and the compiler reports the error.
            return NimStatement.of(List.of());
        }
    }

    /** The folders of the search path in which a module has been found, in the order of the search. */
    List<Path> usedSearchPath() {
        return searchPath.stream().filter(usedSearchPath::contains).distinct().toList();
    }

    /**
     * Where a folder of the search path belongs in the Galley book. It keeps its place relative to the pages, so that
     * a relative import finds the same copy of a module, unless that place is outside the book.
     */
    String newPathOf(Path folder) {
        String path = RelativePaths.normalize("src/" + FileNames.relative(context.srcDir(), folder));
        return (path + "/").startsWith("../") ? RelativePaths.normalize("modules/" + path.replace("..", ".")) : path;
    }
}
