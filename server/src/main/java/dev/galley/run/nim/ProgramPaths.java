package dev.galley.run.nim;

import dev.galley.diagnostic.Location;
import dev.galley.run.model.StepFailure;
import dev.galley.run.program.NimSettings;
import dev.galley.source.ReadableRoots;
import dev.galley.support.FileNames;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells a book's files from those of Nim, Galley and libraries, and takes this machine's paths out of text. */
final class ProgramPaths {
    private static final Pattern NIMBLE_PACKAGES = Pattern.compile("[/\\\\]pkgs2?[/\\\\]");

    private final ReadableRoots roots;
    private final Path page;
    private final List<Path> toolFolders;

    /** Each pattern matches a folder, with the separator after it as its first group. */
    private final Map<Pattern, String> tempNames = new LinkedHashMap<>();

    private final Map<Pattern, String> otherNames = new LinkedHashMap<>();

    /**
     * @param modules the folder of Galley's modules, which is three levels below the book's temporary folder
     * @param standardLibrary the folder of Nim's own modules, if the compiler got as far as naming it
     */
    ProgramPaths(ReadableRoots roots, Path page, Path modules, Optional<Path> standardLibrary) {
        this.roots = roots;
        this.page = page;
        Path temp = FileNames.parent(FileNames.parent(FileNames.parent(modules)));
        toolFolders = Stream.concat(Stream.of(temp), standardLibrary.stream()).toList();
        tempNames.put(folderPattern(quote(modules)), "");
        tempNames.put(folderPattern(quote(temp) + "(?:[/\\\\]\\d+[/\\\\](?:code|work))?"), "$TMPDIR");
        nameFolder(roots.root(), "");
        roots.readable().stream().skip(1).forEach(folder -> nameFolder(folder, roots.name(folder)));
        standardLibrary.ifPresent(folder -> nameFolder(folder, ""));
        Path home = Path.of(System.getProperty("user.home"));
        nameFolder(home.resolve(".nimble"), "~/.nimble");
        if (FileNames.parent(roots.root()).getNameCount() > 2) {
            nameFolder(FileNames.parent(roots.root()), "..");
        }
        nameFolder(home, "~");
    }

    /** A path such as {@code /book} is left alone, and one such as {@code /work/book} where it may be part of a URL. */
    private void nameFolder(Path folder, String name) {
        if (folder.getNameCount() > 1) {
            otherNames.put(folderPattern((folder.getNameCount() > 2 ? "" : "(?<![\\w.])") + quote(folder)), name);
        }
    }

    private static String quote(Path path) {
        return Pattern.quote(path.toString());
    }

    private static Pattern folderPattern(String folder) {
        return Pattern.compile(folder + "(?:([/\\\\])|(?![\\w-]|\\.\\w))");
    }

    Path root() {
        return roots.root();
    }

    Path page() {
        return page;
    }

    /** Resolves a path that a tool has printed, which may be any text. */
    static Optional<Path> resolve(Path folder, String path) {
        try {
            return Optional.of(folder.resolve(path).normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Whether a path is one that the book may read, and belongs neither to Nim nor to Galley. */
    boolean isInBook(Path path) {
        return roots.readable().stream().anyMatch(path::startsWith)
                && toolFolders.stream().noneMatch(path::startsWith)
                && FileNames.hiddenParts(roots.name(path)).noneMatch(FileNames::isGitFolder);
    }

    /** Whether a file is a module that its author may edit, but that is outside the folders that the book may read. */
    boolean isUnwatchedModule(Path file) {
        return NimSettings.isProgram(file)
                && Stream.concat(roots.readable().stream(), toolFolders.stream())
                        .noneMatch(file::startsWith)
                && !NIMBLE_PACKAGES.matcher(file.toString()).find();
    }

    Set<Path> readable(Collection<Path> paths) {
        return paths.stream().filter(this::isInBook).collect(Collectors.toCollection(TreeSet::new));
    }

    Location location(Path file, int line) {
        return new Location(roots.name(file), line);
    }

    /** The place that a tool has printed, if it is in the book. */
    Optional<Location> locationInBook(String file, int line) {
        return resolve(root(), file)
                .filter(path -> isInBook(path) && Files.isRegularFile(path))
                .map(path -> location(path, line));
    }

    Location wholePage() {
        return location(page, 0);
    }

    String withoutLocalPaths(String text) {
        return withoutLocalPaths(text, folder -> false);
    }

    /** As {@link #withoutLocalPaths(String)}, but a folder that is not temporary stays if {@code isKept} accepts it. */
    String withoutLocalPaths(String text, Predicate<Pattern> isKept) {
        return replaceFolders(replaceFolders(text, tempNames, folder -> false), otherNames, isKept);
    }

    private static String replaceFolders(String text, Map<Pattern, String> names, Predicate<Pattern> isKept) {
        String result = text;
        for (Map.Entry<Pattern, String> folder : names.entrySet()) {
            if (!folder.getKey().matcher(result).find() || isKept.test(folder.getKey())) {
                continue;
            }
            String name = folder.getValue();
            String alone = Matcher.quoteReplacement(name.isEmpty() ? "." : name);
            String prefix = name.isEmpty() ? "" : alone + "/";
            result = folder.getKey().matcher(result).replaceAll(found -> found.group(1) == null ? alone : prefix);
        }
        return result;
    }

    /** A tool's message as one short line without this machine's paths. */
    String message(String text) {
        return StepFailure.shortened(withoutLocalPaths(text).replaceAll("\\s+", " "));
    }
}
