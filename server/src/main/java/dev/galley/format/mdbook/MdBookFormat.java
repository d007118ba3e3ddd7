package dev.galley.format.mdbook;

import dev.galley.book.BookDefinition;
import dev.galley.book.BookFormat;
import dev.galley.book.BookLayout;
import dev.galley.book.FormatNames;
import dev.galley.book.ListedEntry;
import dev.galley.book.UrlScheme;
import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Problem;
import dev.galley.format.booktoml.BookToml;
import dev.galley.markdown.MarkdownDialect;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonmark.Extension;

/**
 * A book that has a {@code SUMMARY.md}. That file is in the source folder, or, if the settings name no source folder,
 * it may be at the top of the book's folder. A {@code book.toml} is optional.
 */
public final class MdBookFormat implements BookFormat {
    public static final String SUMMARY_FILE = "SUMMARY.md";
    public static final String DEFAULT_SRC = "src";
    public static final String TEMPLATES_FOLDER = "templates";

    public static final FormatNames NAMES = new FormatNames(
            BookToml.FILE_NAME,
            SUMMARY_FILE,
            "galley.exclude",
            "[galley] exclude",
            "input-404",
            "output.html.search.chapter");

    /** The rest of mdBook's own syntax needs no extension, because {@link Settings#syntax} switches it on. */
    public static MarkdownDialect markdown(List<Extension> pluginSyntax) {
        List<Extension> extensions = new ArrayList<>(pluginSyntax);
        extensions.add(new SpacedFootnoteLabels());
        return new MarkdownDialect(new MdBookPageSource(), List.copyOf(extensions), new MdBookHeadingIds());
    }

    @Override
    public FormatNames names() {
        return NAMES;
    }

    @Override
    public Optional<BookDefinition> read(TrackedReader reader, Map<String, String> environment) {
        BookToml toml = BookToml.read(reader, environment);
        Path root = reader.root();
        Optional<Path> configuredSrc = toml.sourceFolder();
        Path src = configuredSrc.orElse(root.resolve(DEFAULT_SRC));
        Optional<Path> inSrc = findSummary(src, reader);
        Path summary =
                (inSrc.isPresent() || configuredSrc.isPresent() ? inSrc : findSummary(root, reader)).orElse(null);
        if (summary == null) {
            return Optional.empty();
        }
        BookLayout layout =
                new BookLayout(FileNames.parent(summary), summary, inSrc.isPresent(), root.resolve(TEMPLATES_FOLDER));
        List<Problem> problems = new ArrayList<>();
        Settings settings = toml.toSettings(problems);
        List<ListedEntry> entries = SummaryParser.read(summary, reader, problems);
        if (settings.nim() == null) {
            NimChapters.warnOfUnexecuted(entries, reader, problems);
        }
        UrlScheme.Factory urls = MdBookUrls.factory(layout.src(), toml.readmeIsIndex(), settings.nim() != null);
        return Optional.of(new BookDefinition(
                NimChapters.complete(settings, layout.src(), entries),
                layout,
                entries,
                urls,
                markdown(settings.extensions()),
                problems));
    }

    /** Under any other spelling of its name, a file counts only if it looks like a list of chapters. */
    private static Optional<Path> findSummary(Path folder, TrackedReader reader) {
        Path standard = folder.resolve(SUMMARY_FILE);
        if (reader.status(folder).isFolder() && !reader.status(standard).isMissing()) {
            return Optional.of(standard);
        }
        return reader.list(folder).stream()
                .filter(name -> FileNames.isMarkdown(name)
                        && FileNames.withoutExtension(name).equalsIgnoreCase("summary"))
                .map(folder::resolve)
                .filter(file -> reader.query(file, SummaryParser.LISTS_CHAPTERS))
                .findFirst();
    }

    /** Notices that the user has named a book's source folder. The folder above may be one that no reader can reach. */
    @Override
    public Optional<String> adviceOn(Path folder) {
        boolean isSourceFolder = Files.exists(folder.resolve(SUMMARY_FILE))
                && !Files.exists(folder.resolve(BookToml.FILE_NAME))
                && Files.exists(folder.resolve("../" + BookToml.FILE_NAME));
        return isSourceFolder
                ? Optional.of("the book.toml above this folder is not read; to use it, run Galley on that folder")
                : Optional.empty();
    }
}
