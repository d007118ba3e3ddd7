package dev.galley.source;

import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Finds a file whichever Unicode normal form its name is in. Keyboards give "é" as one character, while names from
 * macOS often hold an "e" and an accent, and most file systems take those for two names.
 */
final class UnicodeFileNames {
    /** The result is nearly always empty, so a computation that depends on it stays valid while files come and go. */
    private static final FileQuery<Map<String, String>> DECOMPOSED =
            new FileQuery<>("decomposed", UnicodeFileNames::decomposed);

    private UnicodeFileNames() {}

    /** Returns {@code path} as it is spelled on disk. The prefix that it shares with {@code known} is not looked up. */
    static Path onDisk(Path path, Path known, TrackedReader reader) {
        if (FileNames.isAscii(path.toString())) {
            return path;
        }
        Path at = known;
        while (!path.startsWith(at) && at.getParent() != null) {
            at = FileNames.parent(at);
        }
        if (!path.startsWith(at)) {
            return path;
        }
        for (int i = at.getNameCount(); i < path.getNameCount(); i++) {
            String written = path.getName(i).toString();
            String composed = FileNames.nfc(written);
            boolean oneForm = composed.equals(written) && Normalizer.isNormalized(written, Normalizer.Form.NFD);
            at = at.resolve(
                    oneForm || !reader.status(at).isFolder()
                            ? written
                            : reader.query(at, DECOMPOSED).getOrDefault(composed, composed));
        }
        return at;
    }

    /**
     * Maps the composed form of each decomposed name in a folder to that name. If the folder has a name in both forms,
     * the composed one wins.
     */
    private static Map<String, String> decomposed(FileStatus folder) {
        Set<String> names = new HashSet<>(FileQuery.LISTING.evaluate().apply(folder));
        Map<String, String> found = new HashMap<>();
        for (String name : names) {
            String composed = FileNames.nfc(name);
            if (!names.contains(composed)) {
                found.put(composed, name);
            }
        }
        return found;
    }
}
