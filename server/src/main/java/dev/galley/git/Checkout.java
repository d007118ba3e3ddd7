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
 * A folder that holds the files of one commit, and can be moved to another. Nothing is written through a link, and no
 * link in it leads to anything outside it. One thread at a time moves it.
 */
public final class Checkout implements AutoCloseable {
    private final GitRepository git;
    private final PrivateTempFolder scratch;
    private final Path folder;
    private CommitTree tree = CommitTree.EMPTY;

    public Checkout(GitRepository git) throws IOException {
        this.git = git;
        this.scratch = PrivateTempFolder.create();
        this.folder = Files.createDirectory(scratch.path().resolve("files"));
    }

    /** A real path. */
    public Path folder() {
        return folder;
    }

    /** Returns the paths that it wrote or deleted. After a failure the folder is no longer any commit's. */
    public Set<Path> moveTo(String commit) throws GitException {
        CommitTree next = CommitTree.of(commit, git);
        Set<Path> touched = new HashSet<>();
        Map<Path, CommitTree.Blob> wanted = new TreeMap<>();
        next.files().forEach((name, blob) -> {
            if (!blob.equals(tree.files().get(name))) {
                place(name).ifPresent(file -> wanted.put(file, blob));
            }
        });
        try {
            for (String name : tree.files().keySet()) {
                Path file = next.files().containsKey(name) ? null : place(name).orElse(null);
                if (file != null) {
                    delete(file);
                    touched.add(file);
                }
            }
            write(wanted);
        } catch (IOException e) {
            throw new GitException("cannot write its files: " + UnreadableFileException.reason(e));
        }
        tree = next;
        touched.addAll(wanted.keySet());
        return touched;
    }

    /** Empty for a name that this system cannot have, or would read as a way out. */
    private Optional<Path> place(String name) {
        try {
            return Optional.of(folder.resolve(name).normalize())
                    .filter(file -> file.startsWith(folder) && !file.equals(folder));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Whether each folder above {@code file} is one, and no link. A crafted commit can have both under one name. */
    private boolean hasFolders(Path file, boolean make) throws IOException {
        Path at = folder;
        for (int i = folder.getNameCount(); i < file.getNameCount() - 1; i++) {
            at = at.resolve(file.getName(i));
            if (!Files.isDirectory(at, NOFOLLOW_LINKS)) {
                if (!make || Files.exists(at, NOFOLLOW_LINKS)) {
                    return false;
                }
                Files.createDirectory(at);
            }
        }
        return !Files.isDirectory(file, NOFOLLOW_LINKS);
    }

    private void delete(Path file) throws IOException {
        if (hasFolders(file, false) && Files.deleteIfExists(file)) {
            Path parent = FileNames.parent(file);
            while (!parent.equals(folder) && parent.toFile().delete()) {
                parent = FileNames.parent(parent);
            }
        }
    }

    /** Each file appears by rename, so that a page being rendered never reads half of one. */
    private void write(Map<Path, CommitTree.Blob> wanted) throws IOException {
        Path part = scratch.path().resolve("part");
        List<String> ids = wanted.values().stream().map(CommitTree.Blob::id).toList();
        try (BlobReader blobs = new BlobReader(ids, scratch.path().resolve("request"), git)) {
            for (Map.Entry<Path, CommitTree.Blob> file : wanted.entrySet()) {
                blobs.copyNext(part);
                if (file.getValue().isLink()) {
                    Path target = target(file.getKey(), part);
                    Files.delete(part);
                    Files.createSymbolicLink(part, target);
                } else if (file.getValue().isExecutable()) {
                    part.toFile().setExecutable(true);
                }
                if (hasFolders(file.getKey(), true)) {
                    Files.move(part, file.getKey(), StandardCopyOption.ATOMIC_MOVE);
                } else {
                    Files.delete(part);
                }
            }
        }
    }

    /** With every {@code ..} worked out, as one that followed another link could climb further than it seems to. */
    private Path target(Path link, Path content) throws IOException {
        Path outside = scratch.path().resolve("outside");
        if (Files.size(content) > Limits.MAX_PATH_CHARACTERS / 2) {
            return outside;
        }
        try {
            Path target = link.resolveSibling(new String(Files.readAllBytes(content), UTF_8))
                    .normalize();
            return target.startsWith(folder) ? target : outside;
        } catch (InvalidPathException e) {
            return outside;
        }
    }

    @Override
    public void close() {
        scratch.close();
    }
}
