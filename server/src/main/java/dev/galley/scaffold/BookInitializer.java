package dev.galley.scaffold;

import dev.galley.book.Book;
import dev.galley.book.FileSelection;
import dev.galley.book.TableOfContents;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.format.booktoml.BookToml;
import dev.galley.format.mdbook.MdBookFormat;
import dev.galley.source.IgnoredFiles;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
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
    private final List<Problem> problems = new ArrayList<>();

    /**
     * What {@code galley init} did.
     *
     * @param src the book's source folder
     * @param adopted whether the Markdown files already in that folder became the book's chapters, without being moved
     * @param avoidedSrc whether the chapters are in another folder because {@code src} is in use
     */
    public record InitResult(
            List<Path> created, Path src, boolean adopted, boolean avoidedSrc, List<Problem> problems) {}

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

    /** Writes only the missing copies of the built-in templates, which a book of any format can use. */
    public static InitResult copyTemplates(Book book, TrackedReader reader, FileSelection only)
            throws ScaffoldException {
        List<Path> created = new BookInitializer(book, reader).write(only, true, new StagedFileWriter(reader));
        return new InitResult(created, book.layout().src(), false, false, List.of());
    }

    private InitResult run(FileSelection only, @Nullable String title, boolean theme) throws ScaffoldException {
        StagedFileWriter writer = new StagedFileWriter(reader);
        Path settings = book.root().resolve(BookToml.FILE_NAME);
        BookPlacement placement = BookPlacement.choose(book, !writer.isFree(settings), reader);
        Path summary = placement.src().resolve(MdBookFormat.SUMMARY_FILE);
        if (placement.chapters() == BookPlacement.Chapters.NO_ROOM
                && (only.covers(summary) || (only.covers(settings) && writer.isFree(settings)))) {
            throw placement.noRoom(reader);
        }
        if (title != null && !writer.isFree(settings) && !title.equals(book.title())) {
            problems.add(reader.location(settings, 0)
                    .warning("--title is not used, since this file is never overwritten")
                    .withHint("set title under [book]"));
        }
        candidates.put(settings, StarterTexts.settings(title == null ? defaultTitle() : title, placement, book));
        Path gitIgnore = book.root().resolve(".gitignore");
        candidates.put(gitIgnore, StarterTexts.gitIgnore(book));
        if (writer.isFree(settings) && only.covers(gitIgnore) && !writer.isFree(gitIgnore)) {
            noteUnignoredExport(gitIgnore);
        }
        if (placement.chapters() == BookPlacement.Chapters.STARTER) {
            candidates.put(summary, StarterTexts.SUMMARY);
            candidates.put(placement.src().resolve(StarterTexts.FIRST_CHAPTER), StarterTexts.INTRODUCTION);
        }
        addListedChapters();
        List<Path> created = write(only, theme, writer);
        boolean isNew = created.contains(settings);
        return new InitResult(
                created,
                placement.src(),
                isNew && placement.chapters() == BookPlacement.Chapters.ADOPTED,
                isNew
                        && !placement.src().equals(book.layout().src())
                        && !placement.src().endsWith(MdBookFormat.DEFAULT_SRC),
                List.copyOf(problems));
    }

    /** Creates the selected candidates that are missing, with the templates if {@code theme}, and returns them. */
    private List<Path> write(FileSelection only, boolean theme, StagedFileWriter writer) throws ScaffoldException {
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
        return created;
    }

    private void noteUnignoredExport(Path gitIgnore) {
        Path exported = book.settings().buildDir().resolve(FileNames.EXPORT_MANIFEST);
        StarterTexts.exportPattern(book)
                .filter(pattern -> new IgnoredFiles(reader).match(exported).isEmpty())
                .ifPresent(pattern -> problems.add(reader.location(gitIgnore, 0)
                        .note("git does not ignore the export's folder, and init never changes a file")
                        .withHint("add the line " + pattern)));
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
        boolean isProgram = book.settings().isProgram(chapter);
        candidates.putIfAbsent(chapter, isProgram ? StarterTexts.program(title) : StarterTexts.chapter(title));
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
                                    .filter(other -> FileNames.folded(other).equals(FileNames.folded(name)))
                                    .findFirst()
                                    .orElse(name));
        }
        if (!reader.status(existing).isFile()) {
            return false;
        }
        problems.add(listed.warning(FileNames.relative(book.root(), chapter) + " was not created, since "
                        + FileNames.relative(book.root(), existing) + " exists")
                .withHint("write the entry as the file is named"));
        return true;
    }
}
