package dev.galley.scaffold;

import dev.galley.book.Book;
import dev.galley.book.FileSelection;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Updates a book's copies of the built-in templates to this version. A template that the book has not copied is
 * skipped, since the book already uses the built-in template.
 */
public final class TemplateUpdater {
    private final TrackedReader reader;
    private final StagedFileWriter writer;
    private final TemplateFingerprints fingerprints;
    private final boolean force;

    /** What the update did with a copy. */
    public enum CopyStatus {
        CURRENT,
        UPDATED,
        /** The copy was kept, because the user edited or wrote it. */
        EDITED,
        /** The copy was kept, because this version has no built-in template of that name. */
        RETIRED
    }

    /**
     * The result for one copy.
     *
     * @param backup the file that holds the user's edited version, if that version was replaced
     */
    public record CopyResult(
            Path file, CopyStatus status, @Nullable Path backup) {}

    private TemplateUpdater(TrackedReader reader, TemplateFingerprints fingerprints, boolean force) {
        this.reader = reader;
        this.writer = new StagedFileWriter(reader);
        this.fingerprints = fingerprints;
        this.force = force;
    }

    /** With {@code force}, a copy that the user changed is replaced too, after a backup. */
    public static List<CopyResult> run(Book book, TrackedReader reader, FileSelection only, boolean force)
            throws ScaffoldException {
        if (book.layout().templates() == null) {
            return List.of();
        }
        Path folder = BuiltInTemplates.folder(book);
        TemplateUpdater updater = new TemplateUpdater(reader, TemplateFingerprints.read(folder, reader), force);
        Map<String, String> builtIn = BuiltInTemplates.all();
        SortedMap<Path, String> names = new TreeMap<>();
        for (String name : Stream.concat(builtIn.keySet().stream(), updater.fingerprints.names().stream())
                .toList()) {
            try {
                names.put(reader.resolve(folder, name), name);
            } catch (UnreadableFileException e) {
                // Only an edited fingerprint file can hold such a name, and no copy can have it.
            }
        }
        Optional<String> unmatchedMessage = only.unmatched(names.keySet(), "built-in template");
        if (unmatchedMessage.isPresent()) {
            throw new ScaffoldException(unmatchedMessage.get());
        }
        List<CopyResult> copies = new ArrayList<>();
        for (Map.Entry<Path, String> entry : names.entrySet()) {
            Path file = entry.getKey();
            if (only.covers(file) && !reader.status(file).isMissing()) {
                String text = builtIn.get(entry.getValue());
                copies.add(
                        text == null
                                ? new CopyResult(file, CopyStatus.RETIRED, null)
                                : updater.planUpdate(file, entry.getValue(), text));
            }
        }
        updater.fingerprints.save(updater.writer);
        updater.writer.write();
        return copies;
    }

    private CopyResult planUpdate(Path file, String name, String builtIn) throws ScaffoldException {
        try {
            // Compared as text, so that the line endings that git or an editor chose do not count as a change.
            String text = reader.text(file);
            if (text.equals(builtIn)) {
                fingerprints.recordCopy(name, builtIn);
                return new CopyResult(file, CopyStatus.CURRENT, null);
            }
            Path backup = null;
            if (!fingerprints.matches(name, text)) {
                if (!force) {
                    return new CopyResult(file, CopyStatus.EDITED, null);
                }
                backup = unusedBackupPath(file);
                writer.create(backup, Files.readAllBytes(file));
            }
            writer.replace(file, builtIn);
            fingerprints.recordCopy(name, builtIn);
            return new CopyResult(file, CopyStatus.UPDATED, backup);
        } catch (UnreadableFileException e) {
            throw unreadable(file, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw unreadable(file, UnreadableFileException.reason(e));
        }
    }

    /** The name does not end in {@code .html}, so a backup is not taken for a template. */
    private Path unusedBackupPath(Path file) {
        Path backup = file.resolveSibling(FileNames.name(file) + ".bak");
        for (int n = 2; !writer.isFree(backup); n++) {
            backup = file.resolveSibling(FileNames.name(file) + "." + n + ".bak");
        }
        return backup;
    }

    private ScaffoldException unreadable(Path file, String reason) {
        return new ScaffoldException(
                "cannot read " + FileNames.relative(reader.root(), file) + ": " + reason + " (nothing was changed)");
    }
}
