package dev.galley.export;

import dev.galley.site.content.Bundles;
import dev.galley.site.resource.Resource;
import dev.galley.support.FileIdentity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;

/**
 * Compares the files that a build has to write with what the export's folder holds, and decides what to write, what to
 * delete and which files are not Galley's. It changes nothing. Many threads may call {@link #needsWriting}.
 */
final class ExportPlan {
    private final ExportFolder folder;
    private final Path displayPath;
    private final ExportManifest previous;
    private final Set<String> paths;
    private final PathAliases listedAliases;
    private final Set<String> toDelete = ConcurrentHashMap.newKeySet();

    /** The paths whose files are deleted under another spelling, and so have to be written even if they are current. */
    private final Set<String> respelled = new HashSet<>();

    private final SortedSet<String> foreignToReplace = new ConcurrentSkipListSet<>();
    private final Set<String> foreignIdentical = ConcurrentHashMap.newKeySet();

    /**
     * Caches what is at each path that the site needs as a folder, because each look at a missing path costs an
     * exception.
     */
    private final Map<String, PathState> pathStates = new ConcurrentHashMap<>();

    private enum PathState {
        FOLDER,
        MISSING,
        NOT_A_FOLDER
    }

    /** @param paths the site paths to write */
    ExportPlan(ExportFolder folder, Path displayPath, ExportManifest previous, ExportScope scope, Set<String> paths) {
        this.folder = folder;
        this.displayPath = displayPath;
        this.previous = previous;
        this.paths = paths;
        this.listedAliases = new PathAliases(folder, previous.files());
        PathAliases siteAliases = new PathAliases(folder, scope.site().paths());
        for (String listed : previous.files()) {
            Optional<String> alias = paths.contains(listed) ? Optional.empty() : siteAliases.of(listed);
            if (alias.isPresent() ? paths.contains(alias.get()) : scope.isObsolete(listed)) {
                toDelete.add(listed);
                alias.ifPresent(respelled::add);
            }
        }
    }

    /** Fails if a file that Galley did not write is where a folder has to be, or in a folder where a file has to be. */
    boolean needsWriting(String path, Resource resource) throws IOException, ExportException {
        if (!folder.canHold(path)) {
            throw new ExportException("cannot export " + path + ": this system does not allow a file of that name");
        }
        Optional<String> missingFolder = firstMissingFolder(path);
        if (missingFolder.isPresent()) {
            if (stateOf(missingFolder.get()) == PathState.NOT_A_FOLDER) {
                clearWay(missingFolder.get(), path);
            }
            return true;
        }
        if (!Files.exists(folder.resolve(path), LinkOption.NOFOLLOW_LINKS)) {
            return true;
        }
        if (FileIdentity.isPlainFolder(folder.resolve(path))) {
            for (String blockingFile : folder.filesIn(path)) {
                clearWay(blockingFile, path);
            }
            return true;
        }
        boolean differs = respelled.contains(path) || !folder.hasSameContent(path, resource);
        if (!isGalleys(path)) {
            (differs ? foreignToReplace : foreignIdentical).add(path);
        }
        return differs;
    }

    private void clearWay(String blockingFile, String path) throws ExportException {
        if (!isGalleys(blockingFile)) {
            throw new ExportException("cannot export " + path + ": " + displayPath.resolve(blockingFile)
                    + " is in the way, and Galley did not write it");
        }
        toDelete.add(blockingFile);
    }

    /** Galley writes no links, so a link is the user's even at a path that the manifest lists. */
    private boolean isGalleys(String path) {
        return Files.isRegularFile(folder.resolve(path), LinkOption.NOFOLLOW_LINKS)
                && (previous.files().contains(path) || listedAliases.of(path).isPresent());
    }

    /** The outermost ancestor of {@code path} that does not exist as a folder in the export. */
    private Optional<String> firstMissingFolder(String path) throws ExportException {
        String missingFolder = null;
        for (String ancestor : ExportFolder.foldersOf(List.of(path))) {
            if (paths.contains(ancestor)) {
                throw new ExportException("cannot export " + path + ": the site also has a file named " + ancestor);
            }
            missingFolder = missingFolder == null && stateOf(ancestor) != PathState.FOLDER ? ancestor : missingFolder;
        }
        return Optional.ofNullable(missingFolder);
    }

    private PathState stateOf(String path) {
        return pathStates.computeIfAbsent(
                path,
                at -> FileIdentity.isPlainFolder(folder.resolve(at))
                        ? PathState.FOLDER
                        : Files.exists(folder.resolve(at), LinkOption.NOFOLLOW_LINKS)
                                ? PathState.NOT_A_FOLDER
                                : PathState.MISSING);
    }

    Set<String> paths() {
        return paths;
    }

    Set<String> toDelete() {
        return toDelete;
    }

    /** The files that are to be replaced, and that Galley did not write. */
    SortedSet<String> foreignToReplace() {
        return foreignToReplace;
    }

    /**
     * The paths to add to the manifest. A user's file that already has the site's bytes stays unlisted, so that it is
     * never deleted. Such files are listed only if they are part of an earlier export: another tool's, or one of Galley's own
     * that has lost its manifest.
     */
    Set<String> toList(boolean overOtherTool) {
        Set<String> listed = new HashSet<>(paths);
        if (!overOtherTool && foreignIdentical.stream().noneMatch(path -> path.startsWith(Bundles.FOLDER))) {
            listed.removeAll(foreignIdentical);
        }
        return listed;
    }
}
