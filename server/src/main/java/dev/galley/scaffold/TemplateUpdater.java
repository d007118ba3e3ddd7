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
 * Brings a book's copies of the built-in templates up to this version. A template without a copy gets none, since the
 * built-in one is then used.
 */
public final class TemplateUpdater {
    private final TrackedReader reader;
    private final AtomicFileWriter changes;
    private final TemplateCopyRecord record;
    private final boolean force;

    /** What became of a copy. */
    public enum Fate {
        CURRENT,
        UPDATED,
        /** The user changed it, or wrote it, and it was left. */
        CHANGED,
        /** It was left, and this version has no template of its name. */
        RETIRED
    }

    /** One copy. If the user's version was replaced, it is now at {@code backup}. */
    public record Copy(Path file, Fate fate, @Nullable Path backup) {}

    private TemplateUpdater(TrackedReader reader, TemplateCopyRecord record, boolean force) {
        this.reader = reader;
        this.changes = new AtomicFileWriter(reader);
        this.record = record;
        this.force = force;
    }

    /** With {@code force}, a copy that the user changed is replaced too, after a backup. */
    public static List<Copy> run(Book book, TrackedReader reader, FileSelection only, boolean force)
            throws ScaffoldException {
        if (book.layout().templates() == null) {
            return List.of();
        }
        Path folder = BuiltInTemplates.folder(book);
        TemplateUpdater update = new TemplateUpdater(reader, TemplateCopyRecord.read(folder, reader), force);
        Map<String, String> builtIn = BuiltInTemplates.all();
        SortedMap<Path, String> names = new TreeMap<>();
        for (String name : Stream.concat(builtIn.keySet().stream(), update.record.names().stream())
                .toList()) {
            try {
                names.put(reader.resolve(folder, name), name);
            } catch (UnreadableFileException e) {
                // The record was edited, and no copy can have this name.
            }
        }
        Optional<String> slip = only.unmatched(names.keySet(), "built-in template");
        if (slip.isPresent()) {
            throw new ScaffoldException(slip.get());
        }
        List<Copy> copies = new ArrayList<>();
        for (Map.Entry<Path, String> entry : names.entrySet()) {
            Path file = entry.getKey();
            if (only.covers(file) && !reader.status(file).isMissing()) {
                String text = builtIn.get(entry.getValue());
                copies.add(
                        text == null ? new Copy(file, Fate.RETIRED, null) : update.plan(file, entry.getValue(), text));
            }
        }
        update.record.save(update.changes);
        update.changes.write();
        return copies;
    }

    private Copy plan(Path file, String name, String builtIn) throws ScaffoldException {
        try {
            // As text, so that the line endings that git or an editor chose do not count as a change.
            String text = reader.text(file);
            if (text.equals(builtIn)) {
                record.copied(name, builtIn);
                return new Copy(file, Fate.CURRENT, null);
            }
            Path backup = null;
            if (!record.wasCopiedAs(name, text)) {
                if (!force) {
                    return new Copy(file, Fate.CHANGED, null);
                }
                backup = freeBackup(file);
                changes.create(backup, Files.readAllBytes(file));
            }
            changes.replace(file, builtIn);
            record.copied(name, builtIn);
            return new Copy(file, Fate.UPDATED, backup);
        } catch (UnreadableFileException e) {
            throw unreadable(file, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw unreadable(file, UnreadableFileException.reason(e));
        }
    }

    /** The name does not end in {@code .html}, so a backup is not taken for a template. */
    private Path freeBackup(Path file) {
        Path backup = file.resolveSibling(FileNames.name(file) + ".bak");
        for (int n = 2; !changes.isFree(backup); n++) {
            backup = file.resolveSibling(FileNames.name(file) + "." + n + ".bak");
        }
        return backup;
    }

    private ScaffoldException unreadable(Path file, String reason) {
        return new ScaffoldException(
                "cannot read " + FileNames.relative(reader.root(), file) + ": " + reason + " (nothing was changed)");
    }
}
