package dev.galley.book;

import dev.galley.diagnostic.Problem;
import dev.galley.source.FileStatus;
import dev.galley.source.FileWalk;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.Suggestions;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a book keeps its chapters.
 *
 * @param summary null for a plain folder of Markdown
 * @param publishesAll whether every other file in {@code src} is an asset. Where the author never set a folder aside
 *     for the book it may be a whole repository, and only the files that pages link to are published.
 * @param templates null for a folder with neither settings nor contents, whose {@code templates} folder is more
 *     likely another program's
 */
public record BookLayout(
        Path src,
        @Nullable Path summary,
        boolean publishesAll,
        @Nullable Path templates) {
    static BookLayout find(Settings settings, TrackedReader reader, List<Problem> problems) {
        Path root = reader.root();
        Settings.FileSetting chosen = settings.src();
        Path src = chosen == null ? root.resolve("src") : chosen.file();
        Path templates = root.resolve("templates");
        Path summary = summaryIn(src, reader);
        if (summary != null) {
            return new BookLayout(src, summary, true, templates);
        }
        if (chosen != null) {
            FileStatus probe = reader.status(src);
            if (!probe.isFolder()) {
                problems.add(chosen.location()
                        .error("cannot read the source folder " + chosen.written() + ": "
                                + (probe.isFile() || probe.isMissing() ? "no such folder" : probe.reason()))
                        .withHint(
                                probe.isMissing()
                                        ? Suggestions.hint(chosen.written(), reader.list(root))
                                        : reader.hint(src, root)));
            }
            return new BookLayout(src, null, !root.startsWith(src), templates);
        }
        summary = summaryIn(root, reader);
        boolean hasSettings = reader.status(root.resolve(SettingsFile.NAME)).isFile();
        boolean inSrc = summary == null
                && hasSettings
                && !FileWalk.unignored(src, FileNames::isMarkdown, reader)
                        .files()
                        .isEmpty();
        return new BookLayout(inSrc ? src : root, summary, inSrc, hasSettings || summary != null ? templates : null);
    }

    private static @Nullable Path summaryIn(Path folder, TrackedReader reader) {
        Path usual = folder.resolve("SUMMARY.md");
        if (reader.status(folder).isFolder() && !reader.status(usual).isMissing()) {
            return usual;
        }
        return reader.list(folder).stream()
                .filter(name -> FileNames.isMarkdown(name)
                        && FileNames.withoutExtension(name).equalsIgnoreCase("summary"))
                .map(folder::resolve)
                .filter(file -> reader.query(file, SummaryParser.LISTS_CHAPTERS))
                .findFirst()
                .orElse(null);
    }
}
