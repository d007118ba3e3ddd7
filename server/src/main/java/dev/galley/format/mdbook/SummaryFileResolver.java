package dev.galley.format.mdbook;

import dev.galley.book.Href;
import dev.galley.book.ListedEntry;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.List;

/** Finds the file that an entry of {@code SUMMARY.md} names. */
final class SummaryFileResolver {
    private SummaryFileResolver() {}

    static ListedEntry.File of(SummaryLink link, Path folder, TrackedReader reader) throws UnreadableFileException {
        Href href = Href.parse(link.destination());
        // The destination is first tried as a literal path. A name may really hold a # or a %, as in c#.md, and the
        // backslash in part\_intro.md may separate folders instead of starting an escape.
        for (String written : List.of(link.destination(), link.rawDestination())) {
            if (!written.equals(href.path())) {
                Path literal = new Href(written, "").file(folder, folder, reader);
                if (reader.status(literal).isFile()) {
                    return new ListedEntry.File(literal, "");
                }
            }
        }
        Path named = href.file(folder, folder, reader);
        if (FileNames.isMarkdown(href.path()) || !reader.status(named).isFolder()) {
            return new ListedEntry.File(named, href.suffix());
        }
        Path index = reader.findMarkdown(named, "index")
                .or(() -> reader.findReadme(named))
                .orElse(named.resolve("README.md"));
        return new ListedEntry.File(index, href.suffix());
    }
}
