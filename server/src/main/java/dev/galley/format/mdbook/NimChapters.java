package dev.galley.format.mdbook;

import dev.galley.book.ContentsEntry;
import dev.galley.book.ListedEntry;
import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Problem;
import dev.galley.run.program.NimSettings;
import dev.galley.run.program.TocEntry;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The {@code .nim} chapters of {@code SUMMARY.md}, which are programs if the book sets {@code galley.nim-chapters}. */
final class NimChapters {
    private NimChapters() {}

    /** Completes {@link Settings#nim} with the source folder and the contents, which the settings file does not give. */
    static Settings complete(Settings settings, Path src, List<ListedEntry> entries) {
        NimSettings nim = settings.nim();
        if (nim == null) {
            return settings;
        }
        List<TocEntry> contents = new ArrayList<>();
        collect(entries, 0, src, contents);
        return settings.withNim(
                new NimSettings(src, src, nim.config(), List.copyOf(contents)),
                settings.theme().favicon());
    }

    /** Part titles, separators and links are left out, because nimibook has none. */
    private static void collect(List<ListedEntry> level, int depth, Path src, List<TocEntry> contents) {
        for (ListedEntry entry : level) {
            Optional<Path> file = chapterFile(entry);
            if (file.isPresent() || entry.destination().equals(new ListedEntry.Resolved(ContentsEntry.Label.DRAFT))) {
                String path =
                        file.map(chapter -> FileNames.relative(src, chapter)).orElse("");
                contents.add(new TocEntry(entry.title().html(), path, depth, entry.numbered(), entry.location())
                        .withoutLine());
            }
            collect(entry.children(), depth + 1, src, contents);
        }
    }

    /** For a book without the setting: adds a warning at each listed {@code .nim} file. */
    static void warnOfUnexecuted(List<ListedEntry> level, TrackedReader reader, List<Problem> problems) {
        for (ListedEntry entry : level) {
            chapterFile(entry)
                    .filter(NimSettings::isProgram)
                    .ifPresent(file -> problems.add(entry.location()
                            .warning(reader.location(file, 0).path() + " is read as Markdown, and is not run")
                            .withHint(
                                    "to run it as a nimib page, set nim-chapters = true under [galley] in book.toml")));
            warnOfUnexecuted(entry.children(), reader, problems);
        }
    }

    private static Optional<Path> chapterFile(ListedEntry entry) {
        return entry.destination() instanceof ListedEntry.File file
                        && file.suffix().isEmpty()
                ? Optional.of(file.file())
                : Optional.empty();
    }
}
