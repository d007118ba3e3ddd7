package dev.galley.scaffold;

import dev.galley.book.Book;
import dev.galley.book.FileSelection;
import dev.galley.book.TableOfContents;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Creates what a book lacks, which for a new one is everything. It never changes a file that is there. */
public final class BookInitializer {
    private final Book book;
    private final TrackedReader reader;
    private final Map<Path, String> wanted = new LinkedHashMap<>();
    private final Map<Path, Location> listedAt = new LinkedHashMap<>();
    private final List<Problem> warnings = new ArrayList<>();

    /** What was done. {@code adopted} says that a plain folder's Markdown, as it lies, was made the book. */
    public record Outcome(List<Path> created, boolean adopted, List<Problem> warnings) {}

    private BookInitializer(Book book, TrackedReader reader) {
        this.book = book;
        this.reader = reader;
    }

    /**
     * Writes all of the missing files, or none.
     *
     * @param book as loaded from a folder that may be empty, or not exist
     * @param title null for the one that the book has, else its folder's name
     * @param theme whether to copy the built-in templates too
     */
    public static Outcome run(
            Book book, TrackedReader reader, FileSelection only, @Nullable String title, boolean theme)
            throws ScaffoldException {
        return new BookInitializer(book, reader).run(only, title, theme);
    }

    private Outcome run(FileSelection only, @Nullable String title, boolean theme) throws ScaffoldException {
        AtomicFileWriter changes = new AtomicFileWriter(reader);
        Path settings = book.root().resolve("book.toml");
        boolean plain = book.layout().summary() == null;
        boolean empty = plain && book.contents().chapters().isEmpty();
        boolean adopted = plain && !empty && changes.isFree(settings);
        if (title != null && !changes.isFree(settings) && !title.equals(book.title())) {
            warnings.add(reader.location(settings, 0)
                    .warning("--title is not used, since this file is never overwritten")
                    .withHint("set title under [book]"));
        }
        wanted.put(settings, StarterTexts.settings(title == null ? usualTitle() : title, adopted));
        wanted.put(book.root().resolve(".gitignore"), StarterTexts.gitIgnore(book));
        if (empty) {
            Path src = book.settings().src() == null
                    ? book.root().resolve("src")
                    : book.layout().src();
            wanted.put(src.resolve("SUMMARY.md"), StarterTexts.SUMMARY);
            wanted.put(src.resolve(StarterTexts.FIRST_CHAPTER), StarterTexts.INTRODUCTION);
        }
        wantChapters();
        Path folder = BuiltInTemplates.folder(book);
        Map<String, String> templates = theme ? BuiltInTemplates.all() : Map.of();
        templates.forEach((name, text) -> wanted.put(folder.resolve(name), text));

        Optional<String> slip = only.unmatched(wanted.keySet(), "file that init creates");
        if (slip.isPresent()) {
            throw new ScaffoldException(slip.get());
        }
        List<Path> created = wanted.keySet().stream()
                .filter(file -> only.covers(file) && changes.isFree(file) && !isMisspelt(file))
                .toList();
        for (Path file : created) {
            changes.create(file, wanted.getOrDefault(file, ""));
        }
        if (theme) {
            TemplateCopyRecord record = TemplateCopyRecord.read(folder, reader);
            templates.forEach((name, text) -> {
                if (created.contains(folder.resolve(name))) {
                    record.copied(name, text);
                }
            });
            record.save(changes);
        }
        changes.write();
        return new Outcome(created, adopted && created.contains(settings), List.copyOf(warnings));
    }

    private String usualTitle() {
        return book.title().isEmpty() ? FileNames.name(book.root()) : book.title();
    }

    private void wantChapters() {
        for (TableOfContents.Chapter chapter : book.contents().chapters()) {
            want(chapter.file(), chapter.title().text(), chapter.entry().location());
        }
        for (TableOfContents.LinkedFile link : book.contents().links()) {
            if (link.isPage()) {
                want(link.file(), FileNames.withoutExtension(FileNames.name(link.file())), link.location());
            }
        }
    }

    private void want(Path chapter, String title, Location listed) {
        wanted.putIfAbsent(chapter, StarterTexts.chapter(title));
        listedAt.putIfAbsent(chapter, listed);
    }

    /** An empty twin would hide the real chapter, and the two could not both be checked out on macOS or Windows. */
    private boolean isMisspelt(Path chapter) {
        Location listed = listedAt.get(chapter);
        if (listed == null) {
            return false;
        }
        Path twin = book.root();
        for (Path part : book.root().relativize(chapter)) {
            String name = part.toString();
            List<String> names = reader.list(twin);
            twin = twin.resolve(
                    names.contains(name)
                            ? name
                            : names.stream()
                                    .filter(other -> composed(other).equalsIgnoreCase(composed(name)))
                                    .findFirst()
                                    .orElse(name));
        }
        if (!reader.status(twin).isFile()) {
            return false;
        }
        warnings.add(listed.warning(FileNames.relative(book.root(), chapter) + " was not created, since "
                        + FileNames.relative(book.root(), twin) + " exists")
                .withHint("write the entry as the file is named"));
        return true;
    }

    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
