package dev.galley.export;

import static dev.galley.export.ExportManifest.OUTPUTS_NAME;

import dev.galley.diagnostic.Problem;
import dev.galley.site.RenderedSite;
import dev.galley.site.resource.Resource;
import dev.galley.support.FileIdentity;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The folders that {@code --output} writes inside an export. Their files have a manifest of their own, and the rules of
 * the site's files: a file is staged before it is moved into place, only a listed file is deleted, and an unlisted file
 * is copied before it is replaced. The export is locked only while files are written, and not while a program runs.
 */
public final class OutputFolders {
    private final Path displayPath;
    private final ExportFolder export;
    private final Path book;
    private final Set<String> foldedSitePaths;

    /** Takes the folder to which {@code site} has been exported. */
    public OutputFolders(Path destination, RenderedSite site) throws ExportException {
        this.displayPath = destination;
        this.export = new ExportFolder(ExportDestination.realPath(destination));
        this.book = site.book().root();
        this.foldedSitePaths = site.paths().stream().map(FileNames::folded).collect(Collectors.toSet());
    }

    /** Whether the site has a file or folder called {@code name} at its top. */
    public boolean isTakenBySite(String name) {
        String folded = FileNames.folded(name);
        return foldedSitePaths.stream().anyMatch(path -> path.equals(folded) || path.startsWith(folded + "/"));
    }

    /** Whether an earlier output wrote the file at {@code path}. */
    public boolean isListed(String path) throws ExportException {
        return read(OUTPUTS_NAME).contains(path);
    }

    /** Whether writing {@code paths} to the folder {@code name} would replace a file, or that folder itself. */
    public boolean wouldReplace(String name, Set<String> paths) {
        return export.has(name) || paths.stream().anyMatch(path -> export.has(name + "/" + path));
    }

    /**
     * Makes {@code files} the output in the folder {@code name}, and returns a note for each file of the user's that
     * it replaces. Nothing changes unless every file can be written.
     *
     * @param files by path within that folder
     */
    public List<Problem> replace(String name, Map<String, Supplier<Resource>> files)
            throws IOException, ExportException {
        try (StagingFolder staging = StagingFolder.open(export.real())) {
            return replace(name, files, OUTPUTS_NAME, staging);
        }
    }

    /**
     * Like {@link #replace}, but lists the files in the site's manifest. If Galley is stopped before it has removed
     * them, the next build deletes them as files that the site no longer has.
     */
    public List<Problem> replaceUntilNextBuild(String name, Map<String, Supplier<Resource>> files)
            throws IOException, ExportException {
        try (StagingFolder staging = StagingFolder.open(export.real())) {
            return replace(name, files, ExportManifest.NAME, staging);
        }
    }

    private List<Problem> replace(
            String name, Map<String, Supplier<Resource>> files, String manifest, StagingFolder staging)
            throws IOException, ExportException {
        SortedSet<String> listed = read(manifest);
        Set<String> obsolete = new HashSet<>(below(name, listed));
        Map<String, Path> staged = new TreeMap<>();
        List<String> toKeep = new ArrayList<>();
        for (Map.Entry<String, Supplier<Resource>> file : files.entrySet()) {
            String path = name + "/" + file.getKey();
            requireRoomFor(path, name);
            obsolete.remove(path);
            Resource resource = file.getValue().get();
            if (!export.hasSameContent(path, resource)) {
                try (InputStream content = resource.open()) {
                    staged.put(path, staging.write(content));
                }
                if (export.has(path) && (!listed.contains(path) || export.isLink(path))) {
                    toKeep.add(path);
                }
            }
        }
        List<Problem> notes = ReplacedFiles.keep(toKeep, export, book);
        listed.addAll(staged.keySet());
        write(manifest, listed, staging);
        for (String path : obsolete) {
            if (!foldedSitePaths.contains(FileNames.folded(path))) {
                export.delete(path);
            }
        }
        for (Map.Entry<String, Path> file : staged.entrySet()) {
            export.moveIntoPlace(file.getValue(), file.getKey());
        }
        listed.removeAll(obsolete);
        write(manifest, listed, staging);
        return notes;
    }

    private void requireRoomFor(String path, String name) throws ExportException {
        if (!export.canHold(path) || !export.resolve(path).normalize().startsWith(export.resolve(name))) {
            throw refusal(name, path + " is not a path within its folder");
        }
        if (foldedSitePaths.contains(FileNames.folded(path))) {
            throw refusal(name, "the site has " + path + " too (rename its source)");
        }
        if (FileIdentity.isPlainFolder(export.resolve(path))) {
            throw refusal(name, "the folder " + displayPath.resolve(path) + " is in the way");
        }
        for (String folder : ExportFolder.foldersOf(List.of(path))) {
            requireFolderOrNothing(folder, name);
        }
    }

    private void requireFolderOrNothing(String path, String name) throws ExportException {
        if (Files.exists(export.resolve(path), LinkOption.NOFOLLOW_LINKS)
                && !FileIdentity.isPlainFolder(export.resolve(path))) {
            throw refusal(name, "the file or link " + displayPath.resolve(path) + " is in the way");
        }
    }

    /** Creates the folder in which a backend runs, and returns the files that it already holds. */
    public Set<String> prepareForBackend(String name) throws IOException, ExportException {
        if (isTakenBySite(name)) {
            throw refusal(
                    name,
                    "the site has " + name + " too, which the backend could overwrite (rename its source, or rename"
                            + " the table and give it a command)");
        }
        requireFolderOrNothing(name, name);
        Files.createDirectories(export.resolve(name));
        return new HashSet<>(export.filesIn(name));
    }

    /** Lists the files that a backend has added to {@code before}, so that {@code clean} removes them. */
    public void recordBackend(String name, Set<String> before) throws IOException, ExportException {
        ExportFolder.deleteIfEmpty(export.resolve(name));
        Set<String> after =
                FileIdentity.isPlainFolder(export.resolve(name)) ? new HashSet<>(export.filesIn(name)) : Set.of();
        try (StagingFolder staging = StagingFolder.open(export.real())) {
            SortedSet<String> listed = read(OUTPUTS_NAME);
            below(name, listed).retainAll(after);
            listed.addAll(after.stream().filter(path -> !before.contains(path)).toList());
            write(OUTPUTS_NAME, listed, staging);
        }
    }

    /** A view of the paths in the folder {@code name}. The character after a slash is a zero. */
    private static Set<String> below(String name, SortedSet<String> paths) {
        return paths.subSet(name + "/", name + "0");
    }

    private SortedSet<String> read(String manifest) throws ExportException {
        return ExportManifest.read(export.real(), manifest).files();
    }

    private void write(String manifest, Set<String> listed, StagingFolder staging) throws IOException {
        if (listed.isEmpty()) {
            export.delete(manifest);
        } else {
            Resource json = new Resource.Generated(ExportManifest.of(listed).json());
            export.moveIntoPlace(staging.write(json.open()), manifest);
        }
    }

    private static ExportException refusal(String name, String reason) {
        return new ExportException("cannot write the output " + name + ": " + reason);
    }
}
