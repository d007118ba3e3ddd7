package dev.galley.book;

import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.MarkdownDialect;
import dev.galley.run.model.CellOutput;
import dev.galley.run.program.ProgramOutput;
import dev.galley.run.program.TocEntry;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A book as one load found it: its settings, its contents and its URLs. It is immutable.
 *
 * <p>Books are compared by identity. Caches use a book as their key, and a book is loaded again only when a file that
 * it was read from has changed, so a different object is reason enough to compute a value again.
 */
public final class Book {
    private final Path root;
    private final FormatNames names;
    private final BookDefinition definition;
    private final TableOfContents contents;
    private final UrlScheme urls;
    private final List<Problem> problems;

    private Book(
            Path root,
            FormatNames names,
            BookDefinition definition,
            TableOfContents contents,
            UrlScheme urls,
            List<Problem> problems) {
        this.root = root;
        this.names = names;
        this.definition = definition;
        this.contents = contents;
        this.urls = urls;
        this.problems = List.copyOf(problems);
    }

    /**
     * Loads the book in {@code reader}'s folder with the first of {@code formats} that detects it; one of them must. A
     * fault in the book does not throw: it is in {@link #problems}.
     */
    public static Book load(List<BookFormat> formats, TrackedReader reader, Map<String, String> environment) {
        for (BookFormat format : formats) {
            Optional<BookDefinition> definition = format.read(reader, environment);
            if (definition.isPresent()) {
                return of(format.names(), definition.get(), reader);
            }
        }
        throw new IllegalArgumentException("no format reads " + reader.root());
    }

    private static Book of(FormatNames names, BookDefinition definition, TrackedReader reader) {
        List<Problem> problems = new ArrayList<>(definition.problems());
        problems.addAll(reader.warnings());
        PathPatterns excluded = PathPatterns.of(
                reader.root(), definition.layout().src(), definition.settings().exclude());
        List<ListedEntry> entries = ListedEntry.without(excluded, definition.entries());
        Exclusions exclusions = new Exclusions(excluded, names.excludeKey());
        UrlScheme urls = definition.urls().create(ContentsBuilder.chapterFiles(entries), exclusions, reader);
        TableOfContents contents = ContentsBuilder.build(entries, urls, reader, problems);
        return new Book(reader.root(), names, definition, contents, urls, problems);
    }

    /**
     * This book with the contents that a preprocessor has returned. Numbers and URLs are assigned again, so an entry's
     * number says only whether the entry is numbered. A chapter that is no longer listed is excluded from the site.
     */
    public Book withContents(List<ContentsEntry> entries, TrackedReader reader) {
        List<ListedEntry> listed = ListedEntry.from(entries);
        List<Path> chapters = ContentsBuilder.chapterFiles(listed);
        List<Problem> allProblems = new ArrayList<>(problems);
        UrlScheme listedUrls = definition.urls().create(chapters, exclusions().withDropped(Set.of()), reader);
        TableOfContents newContents = ContentsBuilder.build(listed, listedUrls, reader, allProblems);
        Set<Path> dropped = contents.chapters().stream()
                .map(TableOfContents.Chapter::file)
                .filter(file -> newContents.chapter(file).isEmpty())
                .collect(Collectors.toSet());
        UrlScheme newUrls = definition.urls().create(chapters, exclusions().withDropped(dropped), reader);
        return new Book(root, names, definition, newContents, newUrls, allProblems);
    }

    /** The program that has to run before the contents are known, if the book has one. */
    public Optional<Path> contentsProgram() {
        return Optional.ofNullable(definition.contentsProgram()).map(BookDefinition.ContentsProgram::file);
    }

    /**
     * This book with the contents and the problems of its {@link #contentsProgram}. If the program has no contents to
     * show, the book keeps those that its format could read.
     */
    public Book withComputedContents(ProgramOutput output, TrackedReader reader) {
        BookDefinition.ContentsProgram program = Objects.requireNonNull(definition.contentsProgram());
        List<TocEntry> entries = output.page().contents();
        Book book = entries.isEmpty() ? this : of(names, program.define().apply(entries, reader), reader);
        List<Problem> allProblems = new ArrayList<>(book.problems);
        allProblems.addAll(output.problems());
        if (entries.isEmpty() && allProblems.stream().noneMatch(Problem::isError)) {
            allProblems.add(
                    output.state() == CellOutput.State.DONE
                            ? program.location()
                                    .error("the program lists no chapter")
                                    .withHint("add entries to the book, and end the program with nimibookCli(book)")
                            : program.location()
                                    .error(
                                            "the contents are computed here, so chapters are missing until this file has run")
                                    .withHint(reader.roots().command("build") + " runs it and saves its result"));
        }
        return book.withProblems(allProblems);
    }

    public Book withProblems(List<Problem> newProblems) {
        return new Book(root, names, definition, contents, urls, newProblems);
    }

    /** The book's folder. */
    public Path root() {
        return root;
    }

    public FormatNames names() {
        return names;
    }

    public Settings settings() {
        return definition.settings();
    }

    public BookLayout layout() {
        return definition.layout();
    }

    public MarkdownDialect markdown() {
        return definition.markdown();
    }

    public TableOfContents contents() {
        return contents;
    }

    public UrlScheme urls() {
        return urls;
    }

    public Exclusions exclusions() {
        return urls.exclusions();
    }

    /** If any of these is an error, the rest of the book is the best that could be made of its files. */
    public List<Problem> problems() {
        return problems;
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }

    /**
     * The listed chapter that is shown at a site path. The home page shows a chapter that may have its own path too.
     */
    public Optional<TableOfContents.Chapter> chapterAt(String path) {
        return path.equals(Urls.HOME) ? contents.chapter(urls.home()) : contents.chapterAt(path);
    }

    /** The title from the settings. A book with neither a title nor a contents file takes its home page's title. */
    public String title() {
        String title = settings().about().title();
        return title.isEmpty() && layout().contentsFile() == null
                ? contents.chapter(urls.home()).map(home -> home.title().text()).orElse("")
                : title;
    }
}
