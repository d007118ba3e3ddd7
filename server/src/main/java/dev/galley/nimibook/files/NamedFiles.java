package dev.galley.nimibook.files;

import dev.galley.diagnostic.Location;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.nimibook.output.MarkdownEscaper;
import dev.galley.source.FileWalk;
import dev.galley.support.FileNames;
import dev.galley.support.RelativePaths;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Copies the modules of one page, and the files that the strings in the page and its modules name. A string may be a
 * path from {@code homeDir}, where nimib runs the code, or from the folder of its own file, as for {@code staticRead}.
 * Each file is copied to where the unchanged string finds it in the Galley book.
 */
public final class NamedFiles {
    /** A relative path that an {@code inputs} attribute would read neither as a glob nor as a list. */
    private static final Pattern PLAIN_PATH = Pattern.compile("(?!/)[^*?\\[,:]{1,255}");

    private static final Pattern FILE_ABOVE = Pattern.compile("\\.\\./[^\\s{]*\\.\\w++");

    private final ImportContext context;
    private final String workingFolder;
    private final Map<String, Path> copies = new TreeMap<>();

    /** @param workingFolder the folder of the Galley book in which the page's code runs, with a final slash */
    public NamedFiles(ImportContext context, String workingFolder) {
        this.context = context;
        this.workingFolder = workingFolder;
    }

    public static boolean isPath(String text) {
        return PLAIN_PATH.matcher(text).matches() && MarkdownEscaper.fitsAttribute(text);
    }

    /** The way from a page's folder to {@code path}. Both are given from the folder of the Galley book. */
    public static String fromPage(String page, String path) {
        String relative = FileNames.relative(Path.of("/" + RelativePaths.folder(page)), Path.of("/" + path));
        return relative.isEmpty() ? "." : relative;
    }

    /** The files that have been copied, by their paths in the Galley book. */
    public Map<String, Path> copies() {
        return Collections.unmodifiableMap(copies);
    }

    /** Copies what a page needs, given the page followed by its modules. */
    public void copyAll(List<NimFile> closure) {
        Location page = context.reader().location(closure.get(0).file(), 0);
        closure.stream().skip(1).forEach(module -> copy(module.file(), module.path(), page));
        for (NimFile source : closure) {
            for (NimToken token : source.code().tokens()) {
                if (token.isString() && isPath(token.value())) {
                    copyNamed(token.value(), source, context.reader().location(source.file(), token.line()));
                }
            }
        }
    }

    private void copyNamed(String name, NimFile source, Location from) {
        boolean isInHomeDir = copyFrom(context.homeDir(), workingFolder, name, from);
        boolean isBesideSource = copyFrom(source.folder(), RelativePaths.folder(source.path()), name, from);
        boolean found = isInHomeDir || isBesideSource || copyFrom(context.srcDir(), "src/", name, from);
        if (!found && FILE_ABOVE.matcher(name).matches()) {
            context.problems()
                    .add(from.warning("cannot find " + name + " to copy it")
                            .withHint(
                                    context.isOutOfBounds(context.homeDir(), name)
                                            ? "it is outside the book; give its folder with --allow-read"
                                            : "if the page reads it, put it at "
                                                    + RelativePaths.normalize(workingFolder + name)
                                                    + " in the new book"));
        }
    }

    private boolean copyFrom(Path oldFolder, String newFolder, String name, Location from) {
        Optional<Path> file = context.findFile(oldFolder, name).filter(found -> !context.isGenerated(found));
        file.ifPresent(found -> copy(found, RelativePaths.normalize(newFolder + name), from));
        return file.isPresent();
    }

    /** Copies the folders that the strings of a program name, since the program may open any file in them. */
    public void copyFolders(NimFile program) {
        program.code().tokens().stream().filter(NimToken::isString).forEach(token -> {
            Location from = context.reader().location(program.file(), token.line());
            folderNamedBy(context, context.homeDir(), token.value())
                    .ifPresent(folder ->
                            copyFolder(folder, workingFolder + FileNames.relative(context.homeDir(), folder), from));
            folderNamedBy(context, program.folder(), token.value())
                    .filter(folder -> context.pages().values().stream().noneMatch(page -> page.startsWith(folder)))
                    .ifPresent(folder -> copyFolder(
                            folder,
                            RelativePaths.folder(program.path()) + FileNames.relative(program.folder(), folder),
                            from));
        });
    }

    /**
     * The folder that a string names, or that it names a file in which is yet to be made or whose name is yet to be
     * completed. A folder that holds {@code base} or {@code srcDir} does not count.
     */
    public static Optional<Path> folderNamedBy(ImportContext context, Path base, String text) {
        return Optional.of(text)
                .filter(path -> isPath(path) && context.findFile(base, path).isEmpty())
                .flatMap(path -> context.findFolder(base, path)
                        .or(() -> context.findFolder(base, "./" + RelativePaths.folder(path))))
                .filter(folder -> !base.startsWith(folder)
                        && !FileNames.parent(context.srcDir()).startsWith(folder));
    }

    private void copyFolder(Path folder, String path, Location from) {
        List<Path> files = FileWalk.all(folder, name -> true, context.reader()).files().stream()
                .filter(file -> !context.isGenerated(file))
                .filter(file ->
                        !folder.equals(context.srcDir()) || !file.toString().endsWith(".nim"))
                .toList();
        files.forEach(file -> copy(file, RelativePaths.normalize(path + "/" + FileNames.relative(folder, file)), from));
        context.output().keepFolder(RelativePaths.normalize(path));
    }

    private void copy(Path file, String path, Location from) {
        if (!file.equals(copies.get(path)) && context.planCopy(file, path, from)) {
            copies.put(path, file);
        }
    }
}
