package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.book.Contents;
import dev.galley.source.FileNames;
import dev.galley.source.Memo;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import dev.galley.source.Walk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * What is in a book's source folder besides its chapters.
 *
 * @param files those that are published whether or not a page links to them, by site path
 * @param unreadable an error for each that would be but cannot be read, by site path
 * @param markdown the Markdown files that the contents omit, and their real paths
 * @param advice on a file that an entry links to in vain
 */
record Assets(
        Map<String, Resource.Copied> files,
        Map<String, Problem> unreadable,
        Map<Path, Path> markdown,
        List<Problem> problems,
        Memo<Path, Advice> advice) {
    static Assets of(Book book, Reads reads) {
        Walk walk = walk(book, reads);
        Assets assets = new Assets(
                new HashMap<>(),
                new HashMap<>(),
                new HashMap<>(),
                new ArrayList<>(walk.skipped()),
                reads.apart((file, own) -> Advice.on(file, book.urls(), own)));
        for (Path file : walk.files()) {
            if (FileNames.isMarkdown(FileNames.name(file))) {
                assets.markdown.put(file, reads.probe(file).real());
            } else {
                assets.add(file, book, reads);
            }
        }
        for (Contents.LinkedFile link : book.contents().links()) {
            if (!link.isPage() && reads.probe(link.file()).isFile()) {
                assets.add(link.file(), book, reads);
            }
        }
        return assets;
    }

    private void add(Path file, Book book, Reads reads) {
        String path = book.urls().asset(file);
        if (reads.stamp(file).isEmpty() && reads.probe(file).isFile()) {
            // An error, or the export would lose its copy.
            unreadable.put(path, reads.location(file, 0).error("cannot read this file: permission denied"));
        } else {
            files.put(path, Resource.Copied.of(file, reads));
        }
    }

    private static Walk walk(Book book, Reads reads) {
        if (!book.layout().publishesAll() || !book.settings().readable()) {
            return new Walk(List.of(), List.of());
        }
        Path src = book.layout().src();
        Path summary = book.layout().summary();
        Path export = book.settings().buildDir();
        Predicate<String> wanted = name -> summary != null || !FileNames.isMarkdown(name);
        Predicate<Path> omit = path -> (FileNames.isMarkdown(FileNames.name(path))
                        && book.contents().chapter(path).isPresent())
                || path.equals(summary)
                || path.equals(export)
                || book.exclusions().cover(path);
        return book.root().startsWith(src)
                ? Walk.unignored(src, wanted, omit, reads)
                : Walk.all(src, wanted, omit, reads);
    }
}
