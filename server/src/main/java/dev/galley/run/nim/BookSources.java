package dev.galley.run.nim;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.diagnostic.Location;
import dev.galley.run.program.RecordedRun;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The text of the book's files that went into a program. It supplies the lines and the inputs that Nim does not report.
 * The files are read without a {@code TrackedReader}, as the compiler reads them, and are among the result's inputs.
 */
final class BookSources {
    private static final Pattern STRING_LITERAL = Pattern.compile("\"([^\"]{1,200})\"");
    private static final Pattern COMPILE_TIME_SECTION = Pattern.compile("(?:const|static|macro)\\b");
    private static final Pattern COMPILE_TIME_LINE =
            Pattern.compile("\\b(?:const|when|static\\w*|gorge\\w*|compile|header|link)\\b");

    private final ProgramPaths paths;
    private final Map<Path, List<String>> lines = new LinkedHashMap<>();

    BookSources(ProgramPaths paths, Collection<Path> files) {
        this.paths = paths;
        lines.put(paths.page(), readLines(paths.page()));
        files.stream()
                .filter(file -> FileNames.extension(FileNames.name(file)).matches("nims?") && paths.isInBook(file))
                .forEach(file -> lines.computeIfAbsent(file, BookSources::readLines));
    }

    private static List<String> readLines(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8).lines().toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    /** Whether the pattern is in one of the files. Large files are taken for data, and are not searched. */
    static boolean anyHolds(Collection<Path> files, Pattern pattern) {
        return files.stream()
                .filter(file -> Files.isRegularFile(file) && file.toFile().length() < 1 << 20)
                .flatMap(file -> readLines(file).stream())
                .anyMatch(pattern.asPredicate());
    }

    String line(Location location) {
        List<String> text =
                lines.getOrDefault(paths.root().resolve(location.path()).normalize(), List.of());
        return location.line() > 0 && location.line() <= text.size() ? text.get(location.line() - 1) : "";
    }

    Location endOfPage() {
        return paths.location(
                paths.page(), lines.getOrDefault(paths.page(), List.of()).size());
    }

    /** The lines that hold the text as whole words, with those of the page first. */
    List<Location> find(String words) {
        Pattern pattern = Pattern.compile("(?<!\\w)" + Pattern.quote(words) + "(?!\\w)");
        List<Location> found = new ArrayList<>();
        lines.forEach((file, text) -> {
            for (int i = 0; i < text.size(); i++) {
                if (!text.get(i).stripLeading().startsWith("#")
                        && pattern.matcher(text.get(i)).find()) {
                    found.add(paths.location(file, i + 1));
                }
            }
        });
        return found;
    }

    /** The line of a file that imports a module. An import may go on over several lines. */
    Location importOf(Path module, Path importer) {
        Location whole = paths.location(importer, 0);
        List<Location> mentions = find(FileNames.withoutExtension(FileNames.name(module))).stream()
                .filter(location -> location.path().equals(whole.path()))
                .toList();
        return Stream.concat(
                        mentions.stream().filter(at -> line(at).matches("\\s*(?:import|from|include)\\b.*")),
                        mentions.stream())
                .findFirst()
                .orElse(whole);
    }

    /**
     * The existing files that string literals name, from their module's folder or from the book's. Nim lists neither
     * what {@code readFile} reads at compile time nor C files, and after an error it does not list {@code staticRead}.
     * An absolute path is left out, because that is how a program names a log that it writes.
     */
    Set<Path> namedFiles(boolean onlyAtCompileTime) {
        Set<Path> named = new HashSet<>();
        lines.forEach((file, text) -> {
            boolean inSection = false;
            for (String line : text) {
                if (!line.isBlank() && !line.startsWith(" ")) {
                    inSection = COMPILE_TIME_SECTION.matcher(line).lookingAt();
                }
                if (!onlyAtCompileTime
                        || inSection
                        || COMPILE_TIME_LINE.matcher(line).find()) {
                    filesNamedIn(line, FileNames.parent(file)).forEach(named::add);
                }
            }
        });
        return named;
    }

    private Stream<Path> filesNamedIn(String line, Path moduleFolder) {
        return STRING_LITERAL
                .matcher(line)
                .results()
                .map(literal -> literal.group(1))
                .filter(RecordedRun::isRelativePath)
                .flatMap(name -> Stream.of(moduleFolder, paths.root())
                        .flatMap(folder -> ProgramPaths.resolve(folder, name).stream()))
                .filter(Files::isRegularFile);
    }
}
