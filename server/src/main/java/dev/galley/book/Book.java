package dev.galley.book;

import dev.galley.source.Problem;
import dev.galley.source.Reads;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A book's settings and contents.
 *
 * @param problems if any is an error, the rest is the best that could be made of the files
 */
public record Book(Path root, Settings settings, Layout layout, Contents contents, Urls urls, List<Problem> problems) {
    /** Loads the book in the folder of {@code reads}. It never fails: what is wrong is in {@link #problems}. */
    public static Book load(Reads reads) {
        List<Problem> problems = new ArrayList<>();
        Settings settings = SettingsReader.read(reads, problems);
        Layout layout = Layout.find(settings, reads, problems);
        Path summary = layout.summary();
        List<Listed> listed = summary == null
                ? FolderContents.read(layout.src(), reads, problems)
                : Summary.read(summary, reads, problems);
        ContentsBuilder builder = new ContentsBuilder(layout.src(), listed, reads, problems);
        Contents contents = builder.build();
        problems.addAll(reads.warnings());
        return new Book(reads.root(), settings, layout, contents, builder.urls(), List.copyOf(problems));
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
}
