package dev.galley.preprocess;

import dev.galley.book.Book;
import dev.galley.book.ContentsEntry;
import dev.galley.book.Urls;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.markdown.Title;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Converts a book's table of contents to {@link BookItem}s, and the items that preprocessors return back again. */
final class BookItemMapper {
    private final Book book;
    private final TrackedReader reader;
    private final Map<String, ContentsEntry> chaptersByPath = new HashMap<>();
    private final Map<String, ContentsEntry> nonChaptersByName = new HashMap<>();
    private final Map<String, String> indexPaths = new HashMap<>();
    private final Map<Path, Problem> unreadableFiles = new LinkedHashMap<>();
    private final List<BookItem> originalItems;

    BookItemMapper(Book book, TrackedReader reader) {
        this.book = book;
        this.reader = reader;
        this.originalItems =
                book.contents().entries().stream().map(this::toItem).toList();
    }

    List<BookItem> originalItems() {
        return originalItems;
    }

    /**
     * mdBook has no entry that is only a link. Such an entry is sent as a draft chapter, and is recognised by its name
     * when it comes back.
     */
    private BookItem toItem(ContentsEntry entry) {
        String name = entry.title().text();
        if (entry.target() == ContentsEntry.Label.PART || entry.target() == ContentsEntry.Label.SEPARATOR) {
            return BookItem.label((ContentsEntry.Label) entry.target(), name);
        }
        List<Long> number = Stream.of(entry.number().split("\\."))
                .filter(part -> !part.isEmpty())
                .map(Long::valueOf)
                .toList();
        List<BookItem> children = entry.children().stream().map(this::toItem).toList();
        if (!(entry.target() instanceof ContentsEntry.Chapter chapter)) {
            nonChaptersByName.put(name, entry);
            return new BookItem(ContentsEntry.Label.DRAFT, name, "", number, "", "", children);
        }
        String source = FileNames.relative(book.layout().src(), chapter.file());
        chaptersByPath.put(source, entry);
        if (("/" + chapter.path()).endsWith("/" + Urls.HOME)) {
            String index = source.substring(0, source.lastIndexOf('/') + 1) + "index.md";
            indexPaths.put(source, index);
            chaptersByPath.putIfAbsent(index, entry);
        }
        // A preprocessor would take a program's source for Markdown, and the page's text is not known until it has run.
        String text = book.settings().isProgram(chapter.file()) ? "" : readText(chapter.file(), entry.location());
        return new BookItem(ContentsEntry.Label.DRAFT, name, text, number, source, source, children);
    }

    private String readText(Path file, Location listed) {
        try {
            return reader.text(file);
        } catch (UnreadableFileException e) {
            unreadableFiles.put(file, e.at(listed, "cannot read " + FileNames.relative(book.root(), file)));
            return "";
        }
    }

    /** Does the work of mdBook's step {@code index}, for each README that is published as its folder's index. */
    List<BookItem> withIndexPaths(List<BookItem> items) {
        return BookItem.withPaths(items, chapter -> indexPaths.getOrDefault(chapter.path(), chapter.path()));
    }

    /** An error for each chapter that the book lists but cannot read. */
    Collection<Problem> readErrors() {
        return unreadableFiles.values();
    }

    /** Whether the book lists {@code file} but cannot read it. The file's page reports that error. */
    boolean isUnreadable(Path file) {
        return unreadableFiles.containsKey(file);
    }

    /** The file of a chapter. For a chapter that a preprocessor has made, this is where the file would be. */
    Path fileOf(BookItem chapter) throws UnreadableFileException {
        ContentsEntry known = chaptersByPath.get(chapter.path());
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
    Book toBook(List<BookItem> items, Location location) throws UnreadableFileException {
        boolean sameOutline =
                BookItem.outline(withIndexPaths(items)).equals(BookItem.outline(withIndexPaths(originalItems)));
        return sameOutline ? book : book.withContents(toEntries(items, location), reader);
    }

    private List<ContentsEntry> toEntries(List<BookItem> items, Location location) throws UnreadableFileException {
        List<ContentsEntry> entries = new ArrayList<>();
        for (BookItem item : items) {
            ContentsEntry known = item.path().isEmpty()
                    ? item.label() == ContentsEntry.Label.DRAFT ? nonChaptersByName.get(item.name()) : null
                    : chaptersByPath.get(item.path());
            ContentsEntry.Target newTarget =
                    item.path().isEmpty() ? item.label() : new ContentsEntry.Chapter(fileOf(item), "");
            entries.add(new ContentsEntry(
                    known != null && known.title().text().equals(item.name())
                            ? known.title()
                            : Title.parse(item.name()),
                    item.number().isEmpty() ? "" : item.number().toString(),
                    known == null ? newTarget : known.target(),
                    known == null ? location : known.location(),
                    toEntries(item.children(), location)));
        }
        return entries;
    }
}
