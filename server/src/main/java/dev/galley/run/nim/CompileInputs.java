package dev.galley.run.nim;

import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The files that the compiler has read, or has looked for in vain. */
final class CompileInputs {
    private CompileInputs() {}

    /** The modules, configuration files and {@code staticRead} files in Nim's build instructions, if there are any. */
    static List<Path> listedIn(Path instructions) {
        try {
            return JsonObject.read(instructions).list("depfiles").stream()
                    .flatMap(entry ->
                            entry instanceof List<?> pair ? pair.stream().limit(1) : Stream.empty())
                    .flatMap(file -> ProgramPaths.resolve(instructions, String.valueOf(file)).stream())
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    /** Every place where Nim looks for a page's configuration, apart from the system's and the user's. */
    static List<Path> configurationFiles(Path page) {
        String name = FileNames.withoutExtension(FileNames.name(page));
        return Stream.concat(
                        Stream.of(".nims", ".nim.cfg", ".nimcfg").map(suffix -> page.resolveSibling(name + suffix)),
                        Stream.iterate(page.getParent(), Objects::nonNull, Path::getParent)
                                .flatMap(folder ->
                                        Stream.of("nim.cfg", "config.nims").map(folder::resolve)))
                .toList();
    }

    /** Where a file, once created, would hide one of the book's modules: Nim looks beside the importer first. */
    static List<Path> placesThatHideModules(CompilerOutput output, ProgramPaths paths) {
        return output.modules().entrySet().stream()
                .filter(imported -> paths.isInBook(imported.getKey()))
                .map(imported -> imported.getValue().resolveSibling(FileNames.name(imported.getKey())))
                .filter(Files::notExists)
                .toList();
    }

    /**
     * Where the file that the compiler missed could be created.
     *
     * @param dump the output of {@code nim dump}, which has the search path
     */
    static List<Path> placesOfMissingFile(CompilerOutput output, String dump, Path root) {
        String name = output.missingFile().orElseThrow().replaceFirst("^pkg/", "");
        List<String> names = FileNames.extension(name).isEmpty() ? List.of(name + ".nim", name) : List.of(name);
        Stream<Path> besideSources = output.trace().stream()
                .flatMap(position -> ProgramPaths.resolve(root, position.file()).stream())
                .map(FileNames::parent);
        Stream<Path> onPath = searchPath(dump).stream().flatMap(folder -> ProgramPaths.resolve(root, folder).stream());
        return Stream.concat(besideSources, onPath)
                .flatMap(folder -> names.stream().flatMap(file -> ProgramPaths.resolve(folder, file).stream()))
                .filter(file -> !Files.isDirectory(file))
                .toList();
    }

    private static List<String> searchPath(String dump) {
        try {
            return JsonObject.parse(NimErrors.lastLine(dump)).strings("lib_paths");
        } catch (IOException brokenConfiguration) {
            return List.of();
        }
    }
}
