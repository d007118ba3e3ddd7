package dev.galley.git;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * A temporary folder that holds the files of one commit, and can be switched to another commit. No file is written
 * through a symbolic link, and no link in the folder leads to anything outside it. Only one thread at a time may switch
 * commits.
 */
public final class Checkout implements AutoCloseable {
    private final GitRepository git;
    private final PrivateTempFolder tempFolder;
    private final Path folder;
    private CommitTree tree = CommitTree.EMPTY;

    private Checkout(GitRepository git, PrivateTempFolder tempFolder, Path folder) {
        this.git = git;
        this.tempFolder = tempFolder;
        this.folder = folder;
    }

    /** Creates an empty checkout, with a watchdog process that deletes it if Galley exits before closing it. */
    public static Checkout create(GitRepository git) throws IOException {
        PrivateTempFolder tempFolder = PrivateTempFolder.create();
        return new Checkout(
                git, tempFolder, Files.createDirectory(tempFolder.path().resolve("files")));
    }

    /** The real path of the folder that holds the files. */
    public Path folder() {
        return folder;
    }

    /**
     * Makes the folder equal to {@code commit}, and returns the paths that were written or deleted. After a failure,
     * the folder matches no commit.
     */
    public Set<Path> switchTo(String commit) throws GitException {
        CommitTree next = CommitTree.read(commit, git);
        Set<Path> touched = new HashSet<>();
        Map<Path, CommitTree.Blob> toWrite = new TreeMap<>();
        next.files().forEach((name, blob) -> {
            if (!blob.equals(tree.files().get(name))) {
                resolveInside(name).ifPresent(file -> toWrite.put(file, blob));
            }
        });
        try {
            for (String name : tree.files().keySet()) {
                Path file = next.files().containsKey(name)
                        ? null
                        : resolveInside(name).orElse(null);
                if (file != null) {
                    delete(file);
                    touched.add(file);
                }
            }
            write(toWrite);
        } catch (IOException e) {
            throw new GitException("cannot write its files: " + UnreadableFileException.reason(e));
        }
        tree = next;
        touched.addAll(toWrite.keySet());
        return touched;
    }

    /** The path for a name in a commit. Empty if the name is invalid on this system, or leads out of the folder. */
    private Optional<Path> resolveInside(String name) {
        try {
            return Optional.of(folder.resolve(name).normalize())
                    .filter(file -> file.startsWith(folder) && !file.equals(folder));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /**
     * Returns whether {@code file} may be written or deleted: each of its parents is a real folder and not a symbolic
     * link, and the file itself is not a folder. A crafted commit can hold a link and a folder under the same name.
     *
     * @param createParents whether missing parents are created; if not, a missing parent gives false
     */
    private boolean ensureSafePath(Path file, boolean createParents) throws IOException {
        Path parent = folder;
        for (int i = folder.getNameCount(); i < file.getNameCount() - 1; i++) {
            parent = parent.resolve(file.getName(i));
            if (!Files.isDirectory(parent, NOFOLLOW_LINKS)) {
                if (!createParents || Files.exists(parent, NOFOLLOW_LINKS)) {
                    return false;
                }
                Files.createDirectory(parent);
            }
        }
        return !Files.isDirectory(file, NOFOLLOW_LINKS);
    }

    private void delete(Path file) throws IOException {
        if (ensureSafePath(file, false) && Files.deleteIfExists(file)) {
            Path parent = FileNames.parent(file);
            while (!parent.equals(folder) && parent.toFile().delete()) {
                parent = FileNames.parent(parent);
            }
        }
    }

    /** Each file is renamed into place, so that a page that is being rendered never reads a half-written file. */
    private void write(Map<Path, CommitTree.Blob> toWrite) throws IOException {
        Path tempFile = tempFolder.path().resolve("part");
        List<String> ids = toWrite.values().stream().map(CommitTree.Blob::id).toList();
        try (BlobReader blobs = BlobReader.start(ids, tempFolder.path().resolve("request"), git)) {
            for (Map.Entry<Path, CommitTree.Blob> file : toWrite.entrySet()) {
                blobs.copyNext(tempFile);
                if (file.getValue().isLink()) {
                    Path target = linkTarget(file.getKey(), tempFile);
                    Files.delete(tempFile);
                    Files.createSymbolicLink(tempFile, target);
                } else if (file.getValue().isExecutable()) {
                    tempFile.toFile().setExecutable(true);
                }
                if (ensureSafePath(file.getKey(), true)) {
                    Files.move(tempFile, file.getKey(), StandardCopyOption.ATOMIC_MOVE);
                } else {
                    Files.delete(tempFile);
                }
            }
        }
    }

    /**
     * The target to give a symbolic link, or a path that does not exist if the link would leave the checkout. Every
     * {@code ..} is resolved here, because a {@code ..} that follows another link could climb further than it seems to.
     */
    private Path linkTarget(Path link, Path targetFile) throws IOException {
        Path outside = tempFolder.path().resolve("outside");
        if (Files.size(targetFile) > Limits.MAX_PATH_CHARACTERS / 2) {
            return outside;
        }
        try {
            Path target = link.resolveSibling(new String(Files.readAllBytes(targetFile), UTF_8))
                    .normalize();
            return target.startsWith(folder) ? target : outside;
        } catch (InvalidPathException e) {
            return outside;
        }
    }

    @Override
    public void close() {
        tempFolder.close();
    }
}
