package dev.galley.book;

import dev.galley.source.FileNames;
import dev.galley.source.Nearest;
import dev.galley.source.Probe;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import dev.galley.source.Walk;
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
public record Layout(
        Path src,
        @Nullable Path summary,
        boolean publishesAll,
        @Nullable Path templates) {
    static Layout find(Settings settings, Reads reads, List<Problem> problems) {
        Path root = reads.root();
        Settings.FileSetting chosen = settings.src();
        Path src = chosen == null ? root.resolve("src") : chosen.file();
        Path templates = root.resolve("templates");
        Path summary = summaryIn(src, reads);
        if (summary != null) {
            return new Layout(src, summary, true, templates);
        }
        if (chosen != null) {
            Probe probe = reads.probe(src);
            if (!probe.isFolder()) {
                problems.add(chosen.location()
                        .error("cannot read the source folder " + chosen.written() + ": "
                                + (probe.isFile() || probe.isMissing() ? "no such folder" : probe.reason()))
                        .withHint(
                                probe.isMissing()
                                        ? Nearest.hint(chosen.written(), reads.names(root))
                                        : reads.hint(src, root)));
            }
            return new Layout(src, null, !root.startsWith(src), templates);
        }
        summary = summaryIn(root, reads);
        boolean hasSettings = reads.probe(root.resolve(SettingsFile.NAME)).isFile();
        boolean inSrc = summary == null
                && hasSettings
                && !Walk.unignored(src, FileNames::isMarkdown, reads).files().isEmpty();
        return new Layout(inSrc ? src : root, summary, inSrc, hasSettings || summary != null ? templates : null);
    }

    private static @Nullable Path summaryIn(Path folder, Reads reads) {
        Path usual = folder.resolve("SUMMARY.md");
        if (reads.probe(folder).isFolder() && !reads.probe(usual).isMissing()) {
            return usual;
        }
        return reads.names(folder).stream()
                .filter(name -> FileNames.isMarkdown(name)
                        && FileNames.withoutExtension(name).equalsIgnoreCase("summary"))
                .map(folder::resolve)
                .filter(file -> reads.look(file, Summary.LISTS_CHAPTERS))
                .findFirst()
                .orElse(null);
    }
}
