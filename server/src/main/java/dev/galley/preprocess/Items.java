package dev.galley.preprocess;

import dev.galley.book.Book;
import dev.galley.book.Entry;
import dev.galley.book.Relisting;
import dev.galley.book.Urls;
import dev.galley.markdown.Title;
import dev.galley.source.FileNames;
import dev.galley.source.Location;
import dev.galley.source.Reads;
import dev.galley.source.UnreadableException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A book's contents as mdBook's items, and back. */
final class Items {
    private final Book book;
    private final Reads reads;
    private final Map<String, Entry> byPath = new HashMap<>();
    private final Map<String, Entry> byName = new HashMap<>();
    private final Set<Path> unreadable = new HashSet<>();
    private final List<Item> original;

    Items(Book book, Reads reads) {
        this.book = book;
        this.reads = reads;
        this.original = book.contents().entries().stream().map(this::item).toList();
    }

    List<Item> original() {
        return original;
    }

    /** mdBook has no entry that is only a link, so one goes out as a draft, and is known again by its name. */
    private Item item(Entry entry) {
        String name = entry.title().text();
        if (entry.target() == Entry.Label.PART || entry.target() == Entry.Label.SEPARATOR) {
            return Item.label((Entry.Label) entry.target(), name);
        }
        List<Long> number = Stream.of(entry.number().split("\\."))
                .filter(part -> !part.isEmpty())
                .map(Long::valueOf)
                .toList();
        List<Item> children = entry.children().stream().map(this::item).toList();
        if (!(entry.target() instanceof Entry.Chapter chapter)) {
            byName.put(name, entry);
            return new Item(Entry.Label.DRAFT, name, "", number, "", "", children);
        }
        String source = FileNames.relative(book.layout().src(), chapter.file());
        boolean index = ("/" + chapter.path()).endsWith("/" + Urls.HOME);
        String path = index ? source.substring(0, source.lastIndexOf('/') + 1) + "index.md" : source;
        byPath.put(path, entry);
        return new Item(Entry.Label.DRAFT, name, text(chapter.file()), number, path, source, children);
    }

    private String text(Path file) {
        try {
            return reads.text(file);
        } catch (UnreadableException e) {
            unreadable.add(file);
            return "";
        }
    }

    /** Whether the book lists {@code file} but cannot read it, which its page reports. */
    boolean isUnreadable(Path file) {
        return unreadable.contains(file);
    }

    /** The file of a chapter; for one that a preprocessor has made, where that file would be. */
    Path file(Item chapter) throws UnreadableException {
        Entry known = byPath.get(chapter.path());
        if (known != null) {
            return ((Entry.Chapter) known.target()).file();
        }
        Path file = reads.resolve(book.layout().src(), chapter.path());
        if (!file.startsWith(book.layout().src()) || file.equals(book.layout().src())) {
            throw new UnreadableException("its chapter " + chapter.path() + " is not below the source folder", "");
        }
        return file;
    }

    /** The book with {@code items} as its contents. New entries count as listed at {@code location}. */
    Book book(List<Item> items, Location location) throws UnreadableException {
        boolean same = Item.withContent(items, item -> "").equals(Item.withContent(original, item -> ""));
        return same ? book : Relisting.of(book, entries(items, location), reads);
    }

    private List<Entry> entries(List<Item> items, Location location) throws UnreadableException {
        List<Entry> entries = new ArrayList<>();
        for (Item item : items) {
            Entry known = item.path().isEmpty()
                    ? item.label() == Entry.Label.DRAFT ? byName.get(item.name()) : null
                    : byPath.get(item.path());
            Entry.Target other = item.path().isEmpty() ? item.label() : new Entry.Chapter(file(item), "");
            entries.add(new Entry(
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
