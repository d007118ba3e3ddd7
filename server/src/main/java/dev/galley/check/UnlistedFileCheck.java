package dev.galley.check;

import dev.galley.book.Book;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.site.RenderedSite;
import dev.galley.site.content.BookAssets;
import dev.galley.site.link.LinkedPage;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the Markdown that no reader will see: no entry lists it, and no page includes it or links to it. */
final class UnlistedFileCheck {
    private UnlistedFileCheck() {}

    static List<Problem> problemsIn(RenderedSite rendered) {
        Book book = rendered.book();
        BookAssets assets = rendered.assets();
        // When the contents cannot be read, every file looks unlisted, and reporting them all would be noise.
        if (book.hasErrors() || assets.unlistedMarkdown().isEmpty()) {
            return List.of();
        }
        Set<Path> read = TrackedReader.textsOf(
                rendered.pages().values().stream().map(LinkedPage::reader).toList());
        // A page that lost its URL to another page, or that cannot be read, has a finding of its own.
        Set<Path> linked = new HashSet<>();
        rendered.pages()
                .values()
                .forEach(page -> linked.addAll(page.linkedMarkdown().keySet()));
        book.contents().links().forEach(entry -> linked.add(entry.file()));
        return assets.unlistedMarkdown().entrySet().stream()
                .filter(file -> !read.contains(file.getValue()) && !linked.contains(file.getKey()))
                .map(file -> problem(file.getKey(), book))
                .toList();
    }

    private static Problem problem(Path file, Book book) {
        return new Location(FileNames.relative(book.root(), file), 1)
                .warning("the contents do not list this file, and no page includes it or links to it")
                .withKind(Problem.Kind.UNLISTED_FILE)
                .withHint("list it in " + book.names().contentsFile() + ", or name it in "
                        + book.names().excludeKey());
    }
}
