package dev.galley.support;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a file's name says about it. */
public final class FileNames {
    /** The file by which a folder is known to be an export. */
    public static final String EXPORT_MANIFEST = ".galley-manifest.json";

    /** The list of the files in an export that {@code --output} wrote. */
    public static final String OUTPUTS_MANIFEST = ".galley-outputs.json";

    private static final Set<String> PUBLISHED_DOTFILES = Set.of(".well-known", ".nojekyll");
    private static final Pattern TRAILING_DOTS = Pattern.compile("(?<![. ])[. ]++(?=/|$)");

    private FileNames() {}

    public static String name(Path path) {
        Path name = path.getFileName();
        return name == null ? "" : name.toString();
    }

    /** The folder that holds {@code path}; the root of the file system holds itself. */
    public static Path parent(Path path) {
        Path parent = path.getParent();
        return parent == null ? path : parent;
    }

    /** In lower case and without the dot; empty if the last part of {@code path} has none. */
    public static String extension(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') + 1 ? path.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    public static String withoutExtension(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') + 1 ? path.substring(0, dot) : path;
    }

    public static boolean isMarkdown(String path) {
        String extension = extension(path);
        return extension.equals("md") || extension.equals("markdown");
    }

    /** In Unicode's composed normal form, in which names and anchors are compared. */
    public static String nfc(String text) {
        return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /**
     * A path with forward slashes, without the differences that macOS or Windows may ignore: letter case, Unicode
     * normalization, and dots and spaces at the end of a name.
     */
    public static String folded(String path) {
        boolean mayHaveTrailing =
                path.endsWith(".") || path.endsWith(" ") || path.contains("./") || path.contains(" /");
        String trimmed = mayHaveTrailing ? TRAILING_DOTS.matcher(path).replaceAll("") : path;
        return nfc(trimmed).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    /** Each group of several paths that are equal when {@link #folded}, in order. */
    public static List<List<String>> alikeWhenFolded(Collection<String> paths) {
        return paths.stream().collect(Collectors.groupingBy(FileNames::folded)).values().stream()
                .filter(group -> group.size() > 1)
                .map(group -> group.stream().sorted().toList())
                .sorted(Comparator.comparing(group -> group.get(0)))
                .toList();
    }

    /** Whether some file system takes {@code name} for {@code .git}. On Windows, {@code GIT~1} is its short name. */
    public static boolean isGitFolder(String name) {
        String folded = folded(name);
        return folded.equals(".git") || folded.equals("git~1") || folded.startsWith(".git:");
    }

    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }

    /** Dotfiles and editors' backup files, which are never published. */
    public static boolean isHidden(String name) {
        return (name.startsWith(".") && !PUBLISHED_DOTFILES.contains(name))
                || name.endsWith("~")
                || (name.startsWith("#") && name.endsWith("#"));
    }

    /** The hidden names in a relative path with forward slashes. */
    public static Stream<String> hiddenParts(String path) {
        return Stream.of(path.split("/", -1)).filter(name -> !name.equals("..") && isHidden(name));
    }

    /** For a message: {@code path} relative to {@code workingFolder} if it is below that folder, else in full. */
    public static String shorten(Path workingFolder, Path path) {
        boolean below = path.startsWith(workingFolder) && !path.equals(workingFolder);
        return (below ? workingFolder.relativize(path) : path).toString();
    }

    /** The relative path from {@code folder} to {@code path}, with forward slashes. */
    public static String relative(Path folder, Path path) {
        boolean sameDrive = Objects.equals(folder.getRoot(), path.getRoot());
        return (sameDrive ? folder.relativize(path) : path)
                .toString()
                .replace(path.getFileSystem().getSeparator(), "/");
    }
}
