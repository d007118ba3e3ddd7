package dev.galley.book;

import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives a book the contents that a preprocessor has returned. */
public final class PreprocessedContents {
    private PreprocessedContents() {}

    /** Numbers and URLs are given out afresh: an entry's number says only whether it has one. */
    public static Book of(Book book, List<ContentsEntry> entries, TrackedReader reader) {
        Book relisted =
                Book.of(book.settings(), book.layout(), listed(entries), reader, new ArrayList<>(book.problems()));
        Set<Path> dropped = book.contents().chapters().stream()
                .map(TableOfContents.Chapter::file)
                .filter(file -> relisted.contents().chapter(file).isEmpty())
                .collect(Collectors.toSet());
        Urls urls = relisted.urls();
        Exclusions exclusions =
                new Exclusions(book.root(), urls.src(), book.settings().exclude(), dropped);
        return new Book(
                book.root(),
                book.settings(),
                book.layout(),
                relisted.contents(),
                new Urls(urls.src(), urls.home(), urls.displaced(), urls.readmeIsIndex(), exclusions),
                relisted.problems());
    }

    private static List<ListedEntry> listed(List<ContentsEntry> entries) {
        return entries.stream()
                .map(entry -> new ListedEntry(
                        entry.title(),
                        entry.target() instanceof ContentsEntry.Chapter chapter
                                ? new ListedEntry.File(chapter.file(), "")
                                : new ListedEntry.Settled(entry.target()),
                        !entry.number().isEmpty(),
                        entry.location(),
                        listed(entry.children())))
                .toList();
    }
}
