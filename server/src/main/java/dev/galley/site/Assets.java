package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.book.Contents;
import dev.galley.source.FileNames;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import dev.galley.source.Walk;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The files that a book publishes whether or not a page links to them.
 *
 * @param files by site path
 */
record Assets(Map<String, Resource.Copied> files, List<Problem> problems) {
    static Assets of(Book book, Reads reads) {
        Map<String, Resource.Copied> files = new HashMap<>();
        Walk walk = walk(book, reads);
        Path export = book.settings().buildDir();
        for (Path file : walk.files()) {
            if (!(export.startsWith(book.layout().src())
                    && !export.equals(book.layout().src())
                    && file.startsWith(export))) {
                files.put(book.urls().asset(file), Resource.Copied.of(file, reads));
            }
        }
        for (Contents.LinkedFile link : book.contents().links()) {
            if (!link.isPage() && reads.probe(link.file()).isFile()) {
                files.put(book.urls().asset(link.file()), Resource.Copied.of(link.file(), reads));
            }
        }
        return new Assets(files, walk.skipped());
    }

    private static Walk walk(Book book, Reads reads) {
        Path src = book.layout().src();
        Predicate<String> wanted = name -> !FileNames.isMarkdown(name);
        if (!book.layout().publishesAll()) {
            return new Walk(List.of(), List.of());
        }
        return book.root().startsWith(src) ? Walk.unignored(src, wanted, reads) : Walk.all(src, wanted, reads);
    }
}
