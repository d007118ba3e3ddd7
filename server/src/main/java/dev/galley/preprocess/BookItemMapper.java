package dev.galley.preprocess;

import dev.galley.book.Book;
import dev.galley.book.ContentsEntry;
import dev.galley.book.PreprocessedContents;
import dev.galley.book.Urls;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.markdown.ast.Title;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A book's contents as mdBook's items, and back. */
final class BookItemMapper {
    private final Book book;
    private final TrackedReader reader;
    private final Map<String, ContentsEntry> byPath = new HashMap<>();
    private final Map<String, ContentsEntry> byName = new HashMap<>();
    private final Set<Path> unreadable = new HashSet<>();
    private final List<BookItem> original;

    BookItemMapper(Book book, TrackedReader reader) {
        this.book = book;
        this.reader = reader;
        this.original = book.contents().entries().stream().map(this::item).toList();
    }

    List<BookItem> original() {
        return original;
    }

    /** mdBook has no entry that is only a link, so one goes out as a draft, and is known again by its name. */
    private BookItem item(ContentsEntry entry) {
        String name = entry.title().text();
        if (entry.target() == ContentsEntry.Label.PART || entry.target() == ContentsEntry.Label.SEPARATOR) {
            return BookItem.label((ContentsEntry.Label) entry.target(), name);
        }
        List<Long> number = Stream.of(entry.number().split("\\."))
                .filter(part -> !part.isEmpty())
                .map(Long::valueOf)
                .toList();
        List<BookItem> children = entry.children().stream().map(this::item).toList();
        if (!(entry.target() instanceof ContentsEntry.Chapter chapter)) {
            byName.put(name, entry);
            return new BookItem(ContentsEntry.Label.DRAFT, name, "", number, "", "", children);
        }
        String source = FileNames.relative(book.layout().src(), chapter.file());
        boolean index = ("/" + chapter.path()).endsWith("/" + Urls.HOME);
        String path = index ? source.substring(0, source.lastIndexOf('/') + 1) + "index.md" : source;
        byPath.put(path, entry);
        return new BookItem(ContentsEntry.Label.DRAFT, name, text(chapter.file()), number, path, source, children);
    }

    private String text(Path file) {
        try {
            return reader.text(file);
        } catch (UnreadableFileException e) {
            unreadable.add(file);
            return "";
        }
    }

    /** Whether the book lists {@code file} but cannot read it, which its page reports. */
    boolean isUnreadable(Path file) {
        return unreadable.contains(file);
    }

    /** The file of a chapter; for one that a preprocessor has made, where that file would be. */
    Path file(BookItem chapter) throws UnreadableFileException {
        ContentsEntry known = byPath.get(chapter.path());
        if (known != null) {
            return ((ContentsEntry.Chapter) known.target()).file();
        }
        Path file = reader.resolve(book.layout().src(), chapter.path());
        if (!file.startsWith(book.layout().src()) || file.equals(book.layout().src())) {
            throw new UnreadableFileException("its chapter " + chapter.path() + " is not below the source folder", "");
        }
        return file;
    }

    /** The book with {@code items} as its contents. New entries count as listed at {@code location}. */
    Book book(List<BookItem> items, Location location) throws UnreadableFileException {
        boolean same = BookItem.withContent(items, item -> "").equals(BookItem.withContent(original, item -> ""));
        return same ? book : PreprocessedContents.of(book, entries(items, location), reader);
    }

    private List<ContentsEntry> entries(List<BookItem> items, Location location) throws UnreadableFileException {
        List<ContentsEntry> entries = new ArrayList<>();
        for (BookItem item : items) {
            ContentsEntry known = item.path().isEmpty()
                    ? item.label() == ContentsEntry.Label.DRAFT ? byName.get(item.name()) : null
                    : byPath.get(item.path());
            ContentsEntry.Target other =
                    item.path().isEmpty() ? item.label() : new ContentsEntry.Chapter(file(item), "");
            entries.add(new ContentsEntry(
                    known != null && known.title().text().equals(item.name())
                            ? known.title()
                            : Title.parse(item.name()),
                    item.number().isEmpty() ? "" : item.number().toString(),
                    known == null ? other : known.target(),
                    known == null ? location : known.location(),
                    entries(item.children(), location)));
        }
        return entries;
    }
}
