package dev.galley.book;

import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a book keeps its files.
 *
 * @param src the source folder
 * @param contentsFile the file that lists the chapters; null if the contents are made from the folder's tree
 * @param publishesAll whether every other file in {@code src} is an asset. If the author never set a folder aside for
 *     the book, {@code src} may be a whole repository, and only the files that pages link to are published.
 * @param templates the folder of the book's own templates; null if the book cannot have any
 */
public record BookLayout(
        Path src,
        @Nullable Path contentsFile,
        boolean publishesAll,
        @Nullable Path templates,
        PageList pages) {
    public BookLayout(Path src, @Nullable Path contentsFile, boolean publishesAll, @Nullable Path templates) {
        this(src, contentsFile, publishesAll, templates, PageList.NONE);
    }

    /** The Markdown file of the 404 page, if the book has one. */
    public Optional<Path> findNotFoundPage(Settings.Hosting hosting, TrackedReader reader) {
        try {
            String name = hosting.notFound();
            return name.equals(Settings.Hosting.DEFAULT.notFound())
                    ? reader.findMarkdown(src, FileNames.withoutExtension(name))
                    : Optional.of(reader.resolve(src, name))
                            .filter(file -> reader.status(file).isFile());
        } catch (UnreadableFileException e) {
            return Optional.empty();
        }
    }
}
