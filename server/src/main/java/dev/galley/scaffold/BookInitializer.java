package dev.galley.scaffold;

import dev.galley.book.Book;
import dev.galley.book.FileSelection;
import dev.galley.book.TableOfContents;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.format.booktoml.BookToml;
import dev.galley.format.mdbook.MdBookFormat;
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

/** Creates the files that a book lacks, which for an empty folder is all of them. It never changes an existing file. */
public final class BookInitializer {
    private final Book book;
    private final TrackedReader reader;
    private final Map<Path, String> candidates = new LinkedHashMap<>();
    private final Map<Path, Location> listedAt = new LinkedHashMap<>();
    private final List<Problem> warnings = new ArrayList<>();

    /**
     * What {@code galley init} did.
     *
     * @param adopted whether the Markdown files already in a plain folder became the book's chapters, without being
     *     moved
     */
    public record InitResult(List<Path> created, boolean adopted, List<Problem> warnings) {}

    private BookInitializer(Book book, TrackedReader reader) {
        this.book = book;
        this.reader = reader;
    }

    /**
     * Writes all of the missing files, or none.
     *
     * @param book as loaded from a folder that may be empty, or not exist
     * @param title the book's title; if null, the book's existing title is used, or else its folder's name
     * @param theme whether to copy the built-in templates too
     */
    public static InitResult run(
            Book book, TrackedReader reader, FileSelection only, @Nullable String title, boolean theme)
            throws ScaffoldException {
        return new BookInitializer(book, reader).run(only, title, theme);
    }

    private InitResult run(FileSelection only, @Nullable String title, boolean theme) throws ScaffoldException {
        StagedFileWriter writer = new StagedFileWriter(reader);
        Path settings = book.root().resolve(BookToml.FILE_NAME);
        boolean plainFolder = book.layout().contentsFile() == null;
        boolean empty = plainFolder && book.contents().chapters().isEmpty();
        boolean adopted = plainFolder && !empty && writer.isFree(settings);
        if (title != null && !writer.isFree(settings) && !title.equals(book.title())) {
            warnings.add(reader.location(settings, 0)
                    .warning("--title is not used, since this file is never overwritten")
                    .withHint("set title under [book]"));
        }
        candidates.put(settings, StarterTexts.settings(title == null ? defaultTitle() : title, adopted));
        candidates.put(book.root().resolve(".gitignore"), StarterTexts.gitIgnore(book));
        if (empty) {
            Path src = book.settings().src() == null
                    ? book.root().resolve(MdBookFormat.DEFAULT_SRC)
                    : book.layout().src();
            candidates.put(src.resolve(MdBookFormat.SUMMARY_FILE), StarterTexts.SUMMARY);
            candidates.put(src.resolve(StarterTexts.FIRST_CHAPTER), StarterTexts.INTRODUCTION);
        }
        addListedChapters();
        Path folder = BuiltInTemplates.folder(book);
        Map<String, String> templates = theme ? BuiltInTemplates.all() : Map.of();
        templates.forEach((name, text) -> candidates.put(folder.resolve(name), text));

        Optional<String> unmatchedMessage = only.unmatched(candidates.keySet(), "file that init creates");
        if (unmatchedMessage.isPresent()) {
            throw new ScaffoldException(unmatchedMessage.get());
        }
        List<Path> created = candidates.keySet().stream()
                .filter(file -> only.covers(file) && writer.isFree(file) && !warnIfSpeltDifferently(file))
                .toList();
        for (Path file : created) {
            writer.create(file, candidates.getOrDefault(file, ""));
        }
        if (theme) {
            TemplateFingerprints fingerprints = TemplateFingerprints.read(folder, reader);
            templates.forEach((name, text) -> {
                if (created.contains(folder.resolve(name))) {
                    fingerprints.recordCopy(name, text);
                }
            });
            fingerprints.save(writer);
        }
        writer.write();
        return new InitResult(created, adopted && created.contains(settings), List.copyOf(warnings));
    }

    private String defaultTitle() {
        return book.title().isEmpty() ? FileNames.name(book.root()) : book.title();
    }

    private void addListedChapters() {
        for (TableOfContents.Chapter chapter : book.contents().chapters()) {
            addChapter(chapter.file(), chapter.title().text(), chapter.entry().location());
        }
        for (TableOfContents.LinkedFile link : book.contents().links()) {
            if (book.urls().isPage(link.file())) {
                addChapter(link.file(), FileNames.withoutExtension(FileNames.name(link.file())), link.location());
            }
        }
    }

    private void addChapter(Path chapter, String title, Location listed) {
        candidates.putIfAbsent(chapter, StarterTexts.chapter(title));
        listedAt.putIfAbsent(chapter, listed);
    }

    /**
     * Warns and returns true if a file exists whose path differs from the chapter's only in case or Unicode
     * normalization. Creating the chapter would hide that file behind an empty page, and the two files could not both
     * be checked out on macOS or Windows.
     */
    private boolean warnIfSpeltDifferently(Path chapter) {
        Location listed = listedAt.get(chapter);
        if (listed == null) {
            return false;
        }
        Path existing = book.root();
        for (Path part : book.root().relativize(chapter)) {
            String name = part.toString();
            List<String> names = reader.list(existing);
            existing = existing.resolve(
                    names.contains(name)
                            ? name
                            : names.stream()
                                    .filter(other -> toNfc(other).equalsIgnoreCase(toNfc(name)))
                                    .findFirst()
                                    .orElse(name));
        }
        if (!reader.status(existing).isFile()) {
            return false;
        }
        warnings.add(listed.warning(FileNames.relative(book.root(), chapter) + " was not created, since "
                        + FileNames.relative(book.root(), existing) + " exists")
                .withHint("write the entry as the file is named"));
        return true;
    }

    private static String toNfc(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
