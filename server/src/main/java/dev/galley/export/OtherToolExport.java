package dev.galley.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.site.RenderedSite;
import dev.galley.support.FileIdentity;
import dev.galley.support.FileNames;
import dev.galley.support.Plural;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What mdBook or MkDocs has left in an export's folder. The tool can write its pages again, so a build replaces them
 * without keeping copies. A folder is recognised by one of the tool's own files beside one of its pages.
 *
 * @param root the export's folder, or its subfolder {@code html}, where mdBook writes if a book has several renderers
 */
record OtherToolExport(Tool tool, ExportFolder folder, Path root) {
    /**
     * @param ownFile the name of a file that the tool writes at the root
     * @param page what the start of each of its pages has
     */
    record Tool(String name, Pattern ownFile, Pattern page) {}

    /**
     * mdBook's scripts have a hash in their names with the setting {@code hash-files}. Its pages have the comment of the
     * default theme, or the two variables that a theme declares for those scripts.
     */
    private static final Tool MDBOOK = new Tool(
            "mdBook",
            Pattern.compile(
                    "(book|clipboard|elasticlunr|highlight|searcher|searchindex|toc)(-\\p{XDigit}+)?(\\.min)?\\.js(on)?"),
            Pattern.compile("<!-- Book generated using mdBook -->"
                    + "|(var|const) path_to_root = \"[./]*+\";\\s*+(var|const) default_(light_)?theme = "));

    /** Only the Material theme marks every page. */
    private static final Tool MKDOCS = new Tool(
            "MkDocs",
            Pattern.compile("sitemap\\.xml\\.gz"),
            Pattern.compile("<meta name=\"?generator\"? content=\"mkdocs-"));

    private static final Pattern REDIRECT = Pattern.compile(
            "<title>Redirecting\\.\\.\\.</title>\\s*+<(meta http-equiv=\"refresh|link rel=\"canonical)\"");

    private static final int SEARCHED_BYTES = 8192;
    private static final int MAX_NAMED_FILES = 50;

    static Optional<OtherToolExport> findIn(ExportFolder folder) {
        return Stream.of(
                        new OtherToolExport(MDBOOK, folder, folder.real()),
                        new OtherToolExport(MDBOOK, folder, folder.resolve("html")),
                        new OtherToolExport(MKDOCS, folder, folder.real()))
                .filter(OtherToolExport::isPresent)
                .findFirst();
    }

    private boolean isPresent() {
        List<Path> files = entriesOf(root);
        return files.stream().map(FileNames::name).anyMatch(tool.ownFile().asMatchPredicate())
                && files.stream().anyMatch(file -> isHtml(file) && startHas(tool.page(), file));
    }

    /**
     * Whether the tool wrote the exported file at {@code path}, which {@code site} is to replace. Its copy of a
     * picture or a stylesheet bears no mark, so a copy that differs from its source has to be taken for the user's.
     */
    boolean wrote(String path, RenderedSite site) {
        Path file = folder.resolve(path);
        if (!file.startsWith(root) || !folder.hasRegularFile(path)) {
            return false;
        }
        if (!isHtml(file)) {
            return path.equals(".nojekyll");
        }
        // Handwritten redirects often look like the tool's.
        return startHas(tool.page(), file)
                || (startHas(REDIRECT, file)
                        && site.theme().redirects().at(path, "").isPresent());
    }

    /** The note that names what stays in the folder beside the {@code exported} files. */
    Problem leftoversNote(Set<String> exported, Path book) {
        List<String> leftovers = new ArrayList<>();
        addLeftovers(folder.real(), exported, ExportFolder.foldersOf(exported), leftovers);
        // Pages come first, because readers can still reach them.
        leftovers.sort(Comparator.comparing(path -> !path.endsWith(".html")));
        Location location = new Location(FileNames.relative(book, folder.real()), 0);
        return leftovers.isEmpty()
                ? location.note("replaced the " + tool.name() + " export in this folder")
                : location.note("this folder holds an " + tool.name()
                                + " export, and these files stay and would be deployed: "
                                + Plural.listFiles(leftovers, MAX_NAMED_FILES))
                        .withHint("delete those that you did not put there; Galley needs none of them");
    }

    /** A folder that holds no exported file is named as a whole. */
    private void addLeftovers(Path parent, Set<String> exported, Set<String> exportedFolders, List<String> leftovers) {
        for (Path entry : entriesOf(parent)) {
            String path = FileNames.relative(folder.real(), entry);
            if (exportedFolders.contains(path)) {
                addLeftovers(entry, exported, exportedFolders, leftovers);
            } else if (!exported.contains(path) && !FileNames.name(entry).startsWith(".")) {
                leftovers.add(Files.isDirectory(entry) ? path + "/" : path);
            }
        }
    }

    private static boolean isHtml(Path file) {
        return FileNames.name(file).endsWith(".html");
    }

    private static List<Path> entriesOf(Path folder) {
        if (!FileIdentity.isPlainFolder(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static boolean startHas(Pattern sign, Path file) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream content = Files.newInputStream(file)) {
            return sign.matcher(new String(content.readNBytes(SEARCHED_BYTES), ISO_8859_1))
                    .find();
        } catch (IOException e) {
            return false;
        }
    }
}
