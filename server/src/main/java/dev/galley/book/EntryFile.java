package dev.galley.book;

import dev.galley.source.FileNames;
import dev.galley.source.Reads;
import dev.galley.source.UnreadableException;
import java.nio.file.Path;
import java.util.List;

/** Finds the file that an entry of {@code SUMMARY.md} names. */
final class EntryFile {
    private EntryFile() {}

    static Listed.File of(SummaryLink link, Path folder, Reads reads) throws UnreadableException {
        Href href = Href.parse(link.destination());
        // A name may really hold a # or a %, as in c#.md, and part\_intro.md may be a path and no escape.
        for (String written : List.of(link.destination(), link.unprocessed())) {
            if (!written.equals(href.path())) {
                Path literal = new Href(written, "").file(folder, folder, reads);
                if (reads.probe(literal).isFile()) {
                    return new Listed.File(literal, "");
                }
            }
        }
        Path named = href.file(folder, folder, reads);
        if (FileNames.isMarkdown(href.path()) || !reads.probe(named).isFolder()) {
            return new Listed.File(named, href.suffix());
        }
        Path index =
                reads.markdown(named, "index").or(() -> reads.readme(named)).orElse(named.resolve("README.md"));
        return new Listed.File(index, href.suffix());
    }
}
