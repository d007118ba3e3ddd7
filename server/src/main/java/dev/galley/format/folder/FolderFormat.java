package dev.galley.format.folder;

import dev.galley.book.BookDefinition;
import dev.galley.book.BookFormat;
import dev.galley.book.BookLayout;
import dev.galley.book.FormatNames;
import dev.galley.book.ListedEntry;
import dev.galley.book.PathPatterns;
import dev.galley.book.UrlScheme;
import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Problem;
import dev.galley.format.booktoml.BookToml;
import dev.galley.format.mdbook.MdBookFormat;
import dev.galley.format.mdbook.MdBookUrls;
import dev.galley.source.FileStatus;
import dev.galley.source.FileWalk;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.Suggestions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Any folder, read as a book whose contents are its Markdown files. It may have a {@code book.toml}. */
public final class FolderFormat implements BookFormat {
    @Override
    public FormatNames names() {
        return MdBookFormat.NAMES;
    }

    @Override
    public Optional<BookDefinition> read(TrackedReader reader, Map<String, String> environment) {
        BookToml toml = BookToml.read(reader, environment);
        List<Problem> problems = new ArrayList<>();
        Settings settings = toml.toSettings(problems);
        Settings.FileSetting src = settings.src();
        BookLayout layout = src == null ? defaultLayout(reader) : configuredLayout(src, reader, problems);
        PathPatterns excluded = PathPatterns.of(reader.root(), layout.src(), settings.exclude());
        Path notFound = layout.findNotFoundPage(settings.hosting(), reader).orElse(null);
        List<ListedEntry> entries = FolderContents.read(
                layout.src(), file -> excluded.covers(file) || file.equals(notFound), reader, problems);
        UrlScheme.Factory urls = MdBookUrls.factory(layout.src(), toml.readmeIsIndex());
        return Optional.of(new BookDefinition(
                settings, layout, entries, urls, MdBookFormat.markdown(settings.extensions()), problems));
    }

    /**
     * The source folder is {@code src} if the book has a settings file and {@code src} holds Markdown, and otherwise
     * the book's folder. Without a settings file, a {@code templates} folder is more likely another program's.
     */
    private static BookLayout defaultLayout(TrackedReader reader) {
        Path root = reader.root();
        if (!reader.status(root.resolve(BookToml.FILE_NAME)).isFile()) {
            return new BookLayout(root, null, false, null);
        }
        Path src = root.resolve(MdBookFormat.DEFAULT_SRC);
        boolean usesSrc =
                !FileWalk.unignored(src, FileNames::isMarkdown, reader).files().isEmpty();
        return new BookLayout(usesSrc ? src : root, null, usesSrc, root.resolve(MdBookFormat.TEMPLATES_FOLDER));
    }

    private static BookLayout configuredLayout(Settings.FileSetting src, TrackedReader reader, List<Problem> problems) {
        Path root = reader.root();
        FileStatus status = reader.status(src.file());
        if (!status.isFolder()) {
            String reason = status.isFile() || status.isMissing() ? "no such folder" : status.reason();
            String hint = status.isMissing()
                    ? Suggestions.hint(src.written(), reader.list(root))
                    : reader.hint(src.file(), root);
            problems.add(src.location()
                    .error("cannot read the source folder " + src.written() + ": " + reason)
                    .withHint(hint));
        }
        return new BookLayout(
                src.file(), null, !root.startsWith(src.file()), root.resolve(MdBookFormat.TEMPLATES_FOLDER));
    }
}
