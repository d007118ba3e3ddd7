package dev.galley.format.nimibook;

import dev.galley.book.BookDefinition;
import dev.galley.book.BookFormat;
import dev.galley.book.BookLayout;
import dev.galley.book.FormatNames;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.format.mdbook.MdBookFormat;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.run.program.TocEntry;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A nimibook book, read in place. The user chooses this format by naming {@code nimib.toml}, so it takes any folder. */
public final class NimibookFormat implements BookFormat {
    public static final String FILE_NAME = NimibookConfig.FILE_NAME;

    private static final FormatNames NAMES = new FormatNames(
            NimibookConfig.FILE_NAME,
            ContentsFile.DEFAULT_NAME,
            MdBookFormat.NAMES.excludeKey(),
            MdBookFormat.NAMES.excludeAsWritten(),
            "",
            "");

    /** The templates of nimibook's theme, which draw the page around a chapter. */
    private static final Set<String> FRAME_TEMPLATES =
            Set.of("document.mustache", "head.mustache", "header.mustache", "toc.mustache");

    @Override
    public FormatNames names() {
        return NAMES;
    }

    @Override
    public Optional<BookDefinition> read(TrackedReader reader, Map<String, String> environment) {
        List<Problem> problems = new ArrayList<>();
        NimibookConfig config = NimibookConfig.read(reader, problems);
        if (reader.status(reader.root().resolve(NimibookConfig.FILE_NAME)).isMissing()) {
            problems.add(new Location(NimibookConfig.FILE_NAME, 0).error("cannot read the settings: no such file"));
        }
        Path file = findContents(reader, problems);
        List<NimStatement> statements = reader.status(file).isMissing()
                ? List.of()
                : ContentsFile.read(file, reader, problems)
                        .map(ContentsFile::statements)
                        .orElse(List.of());
        TocReader.Toc toc = TocReader.read(statements, reader.location(file, 0), config, problems);
        NimibookSettings settings = NimibookSettings.of(config, reader, problems);
        BookLayout layout =
                new BookLayout(settings.srcDir(), file, false, reader.root().resolve(MdBookFormat.TEMPLATES_FOLDER));
        problems.addAll(mustacheNotes(settings.srcDir(), reader));
        Loaded loaded = new Loaded(settings, layout, List.copyOf(problems));
        return Optional.of(loaded.define(
                toc.entries(),
                reader,
                toc.unknown().isEmpty()
                        ? null
                        : new BookDefinition.ContentsProgram(
                                file,
                                toc.unknown().get(0).location(),
                                (entries, laterReader) -> loaded.define(entries, laterReader, null))));
    }

    /** All of a book but its contents. */
    private record Loaded(NimibookSettings settings, BookLayout layout, List<Problem> problems) {
        BookDefinition define(
                List<TocEntry> entries, TrackedReader reader, BookDefinition.@Nullable ContentsProgram program) {
            List<Problem> allProblems = new ArrayList<>(problems);
            return new BookDefinition(
                    settings.withContents(program == null ? entries : List.of()),
                    layout,
                    TocTree.build(entries, layout.src(), reader, allProblems),
                    NimibookUrls.factory(layout.src(), settings.homeDir()),
                    MdBookFormat.markdown(List.of()),
                    allProblems,
                    program);
        }
    }

    private static Path findContents(TrackedReader reader, List<Problem> problems) {
        Optional<Path> found = ContentsFile.findProgram(reader);
        if (found.isEmpty()) {
            problems.add(new Location(ContentsFile.DEFAULT_NAME, 0)
                    .error("no .nim file in the book's folder declares the contents")
                    .withHint("list the chapters in this file, below var book = initBookWithToc:"));
        }
        return found.orElse(reader.root().resolve(ContentsFile.DEFAULT_NAME));
    }

    /**
     * nimibook looks for templates in {@code templates} below srcDir, and its early versions in srcDir itself. A
     * template with any other name may be the partial of a custom block, which Galley uses.
     */
    private static List<Problem> mustacheNotes(Path srcDir, TrackedReader reader) {
        return Stream.of(srcDir, srcDir.resolve("templates"))
                .flatMap(folder -> reader.list(folder).stream()
                        .filter(FRAME_TEMPLATES::contains)
                        .map(name -> reader.location(folder.resolve(name), 0)))
                .map(location -> location.note("Galley's theme does not use Mustache templates")
                        .withHint("a .nim chapter takes only scripts and styles from them; "
                                + "what every page needs in its head can go in theme/head.hbs"))
                .toList();
    }
}
