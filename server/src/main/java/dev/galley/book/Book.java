package dev.galley.book;

import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A book's settings and contents.
 *
 * @param problems if any is an error, the rest is the best that could be made of the files
 */
public record Book(
        Path root, Settings settings, BookLayout layout, TableOfContents contents, Urls urls, List<Problem> problems) {
    /** Loads the book in the folder of {@code reader}. It never fails: what is wrong is in {@link #problems}. */
    public static Book load(TrackedReader reader, Map<String, String> environment) {
        List<Problem> problems = new ArrayList<>();
        Settings settings = SettingsReader.read(reader, environment, problems);
        BookLayout layout = BookLayout.find(settings, reader, problems);
        Path summary = layout.summary();
        Exclusions exclusions = new Exclusions(reader.root(), layout.src(), settings.exclude());
        Path notFound = notFoundPage(settings, layout, reader).orElse(null);
        List<ListedEntry> listed = summary == null
                ? FolderContents.read(
                        layout.src(), file -> exclusions.excludes(file) || file.equals(notFound), reader, problems)
                : ListedEntry.without(exclusions, SummaryParser.read(summary, reader, problems));
        problems.addAll(reader.warnings());
        return of(settings, layout, listed, reader, problems);
    }

    static Book of(
            Settings settings,
            BookLayout layout,
            List<ListedEntry> listed,
            TrackedReader reader,
            List<Problem> problems) {
        ContentsBuilder builder = new ContentsBuilder(layout.src(), settings, listed, reader, problems);
        TableOfContents contents = builder.build();
        return new Book(reader.root(), settings, layout, contents, builder.urls(), List.copyOf(problems));
    }

    /** The listed chapter that is shown at a site path. The home page shows a chapter that may have its own path too. */
    public Optional<TableOfContents.Chapter> chapterAt(String path) {
        return path.equals(Urls.HOME) ? contents.chapter(urls.home()) : contents.chapterAt(path);
    }

    public Exclusions exclusions() {
        return urls.exclusions();
    }

    /** The Markdown of the 404 page, if the book has one. */
    public Optional<Path> notFoundPage(TrackedReader reader) {
        return notFoundPage(settings, layout, reader);
    }

    private static Optional<Path> notFoundPage(Settings settings, BookLayout layout, TrackedReader reader) {
        try {
            String name = settings.hosting().notFound();
            return name.equals("404.md")
                    ? reader.findMarkdown(layout.src(), "404")
                    : Optional.of(reader.resolve(layout.src(), name))
                            .filter(file -> reader.status(file).isFile());
        } catch (UnreadableFileException e) {
            return Optional.empty();
        }
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }

    /** The title from the settings; for a book without one and without {@code SUMMARY.md}, its home page's. */
    public String title() {
        return settings.about().title().isEmpty() && layout.summary() == null
                ? contents.chapter(urls.home()).map(home -> home.title().text()).orElse("")
                : settings.about().title();
    }

    /** Each loading is a book of its own, as its contents are. Comparing the settings too would slow the start. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
