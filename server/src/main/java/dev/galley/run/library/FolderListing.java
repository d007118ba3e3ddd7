package dev.galley.run.library;

import dev.galley.support.FileNames;
import dev.galley.support.Fingerprint;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Lists the files below a folder. A file that is deleted meanwhile is left out, since another request will follow. */
final class FolderListing {
    private FolderListing() {}

    /** @param stamp changes whenever the file is written */
    record StampedFile(Path path, String stamp) {}

    /** The files by their relative names, through symbolic links, and without hidden files and editors' backups. */
    static Map<String, Path> of(Path folder) throws IOException {
        Map<String, Path> files = new TreeMap<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
                String name = FileNames.name(path);
                boolean skipped = !path.equals(folder) && (FileNames.isHidden(name) || name.equals("node_modules"));
                return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
                if (attributes.isRegularFile() && !FileNames.isHidden(FileNames.name(path))) {
                    files.put(FileNames.relative(folder, path), path);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path path, IOException unreadable) {
                return FileVisitResult.CONTINUE;
            }
        });
        return files;
    }

    /**
     * A stamp has the content, because two saves may have the same time. It also has the time, because a file may be
     * read half written while it is saved again with the same content.
     */
    static Map<String, StampedFile> stamped(Map<String, Path> files) throws IOException {
        Map<String, StampedFile> stamped = new TreeMap<>();
        for (Map.Entry<String, Path> file : files.entrySet()) {
            Path path = file.getValue();
            try {
                long time = Files.getLastModifiedTime(path).toMillis();
                stamped.put(file.getKey(), new StampedFile(path, Fingerprint.of(Files.newInputStream(path)) + time));
            } catch (NoSuchFileException deleted) {
                // The file is left out.
            }
        }
        return stamped;
    }
}
