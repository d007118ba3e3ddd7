package dev.galley.book;

import dev.galley.source.Problem;
import dev.galley.source.Reads;
import dev.galley.source.UnreadableException;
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
public record Book(Path root, Settings settings, Layout layout, Contents contents, Urls urls, List<Problem> problems) {
    /** Loads the book in the folder of {@code reads}. It never fails: what is wrong is in {@link #problems}. */
    public static Book load(Reads reads, Map<String, String> environment) {
        List<Problem> problems = new ArrayList<>();
        Settings settings = SettingsReader.read(reads, environment, problems);
        Layout layout = Layout.find(settings, reads, problems);
        Path summary = layout.summary();
        Exclusions exclusions = new Exclusions(reads.root(), layout.src(), settings.exclude());
        Path notFound = notFoundPage(settings, layout, reads).orElse(null);
        List<Listed> listed = summary == null
                ? FolderContents.read(
                        layout.src(), file -> exclusions.cover(file) || file.equals(notFound), reads, problems)
                : Listed.without(exclusions, Summary.read(summary, reads, problems));
        problems.addAll(reads.warnings());
        return of(settings, layout, listed, reads, problems);
    }

    static Book of(Settings settings, Layout layout, List<Listed> listed, Reads reads, List<Problem> problems) {
        ContentsBuilder builder = new ContentsBuilder(layout.src(), settings, listed, reads, problems);
        Contents contents = builder.build();
        return new Book(reads.root(), settings, layout, contents, builder.urls(), List.copyOf(problems));
    }

    public Exclusions exclusions() {
        return urls.exclusions();
    }

    /** The Markdown of the 404 page, if the book has one. */
    public Optional<Path> notFoundPage(Reads reads) {
        return notFoundPage(settings, layout, reads);
    }

    private static Optional<Path> notFoundPage(Settings settings, Layout layout, Reads reads) {
        try {
            String name = settings.hosting().notFound();
            return name.equals("404.md")
                    ? reads.markdown(layout.src(), "404")
                    : Optional.of(reads.resolve(layout.src(), name))
                            .filter(file -> reads.probe(file).isFile());
        } catch (UnreadableException e) {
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
