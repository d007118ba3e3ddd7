package dev.galley.nimibook;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimSyntaxException;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.nimibook.output.OutputFiles;
import dev.galley.source.FileWalk;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The result of importing a nimibook book.
 *
 * @param written false if nothing was written, because the book's settings or contents could not be read
 * @param problems everything that was not converted, by file and line in the nimibook book
 */
public record BookImport(boolean written, int pages, int assets, List<Problem> problems) {
    private static final String DEFAULT_TOC_FILE = "nbook.nim";

    /** Converts the book at the root of {@code roots} into new files in {@code destination}. */
    public static BookImport run(ReadableRoots roots, Path destination) throws ImportException {
        TrackedReader reader = new SourceTree(roots).newReader();
        Set<Problem> problems = new LinkedHashSet<>();
        ConfigConverter config = new ConfigConverter(problems);
        Optional<TocFile> tocFile = config.read(reader) ? TocFile.find(reader, problems) : Optional.empty();
        if (tocFile.isEmpty()) {
            return new BookImport(false, 0, 0, List.copyOf(problems));
        }
        Path file = tocFile.get().file();
        List<TocReader.TocEntry> entries =
                TocReader.read(tocFile.get().statements(), reader.location(file, 0), config, problems);
        ImportContext context;
        try {
            Path srcDir = reader.resolve(reader.root(), config.get("srcdir"));
            Path homeDir = reader.resolve(reader.root(), config.get("homedir"));
            context = new ImportContext(
                    srcDir, homeDir, reader, new OutputFiles(), problems, new HashSet<>(Set.of(file)));
        } catch (UnreadableFileException e) {
            return new BookImport(false, 0, 0, List.of(e.at(new Location("nimib.toml", 0), "cannot use a folder")));
        }
        Set<String> pageUrls = ContentsConverter.convert(entries, context);
        config.addFilesTo(context.output(), pageUrls.stream().anyMatch(url -> url.matches("(?is)(.*/)?readme\\.html")));
        UnimportedFiles.report(context, pageUrls);
        problems.addAll(reader.warnings());
        OutputWriter.write(context.output(), destination, reader.root());
        return new BookImport(
                true,
                pageUrls.size(),
                context.output().copyCount(),
                problems.stream().sorted(Problem.ORDER).toList());
    }

    /** The Nim file that declares the table of contents. */
    private record TocFile(Path file, List<NimStatement> statements) {
        /**
         * Tries {@code nbook.nim}, then the other Nim files, shallowest first. A file that cannot be read or parsed is
         * reported only if no file declares the contents.
         */
        static Optional<TocFile> find(TrackedReader reader, Set<Problem> problems) throws ImportException {
            Path defaultFile = reader.root().resolve(DEFAULT_TOC_FILE);
            Set<Problem> readErrors = new LinkedHashSet<>();
            Optional<TocFile> found =
                    reader.status(defaultFile).isMissing() ? Optional.empty() : read(defaultFile, reader, readErrors);
            if (found.isEmpty() && readErrors.isEmpty()) {
                found = nimFilesShallowestFirst(reader)
                        .flatMap(file -> read(file, reader, readErrors).stream())
                        .findFirst();
            }
            if (found.isEmpty() && readErrors.isEmpty()) {
                throw new ImportException(reader.root() + " is not a nimibook book: no .nim file in it declares "
                        + "contents with initBookWithToc; give the folder that holds nimib.toml and "
                        + DEFAULT_TOC_FILE);
            }
            if (found.isEmpty()) {
                problems.addAll(readErrors);
            }
            return found;
        }

        private static Stream<Path> nimFilesShallowestFirst(TrackedReader reader) {
            return FileWalk.unignored(
                            reader.root(), name -> FileNames.extension(name).equals("nim"), reader)
                    .files()
                    .stream()
                    .sorted(Comparator.comparingInt(Path::getNameCount));
        }

        private static Optional<TocFile> read(Path file, TrackedReader reader, Set<Problem> readErrors) {
            try {
                String nim = reader.text(file);
                List<NimStatement> statements =
                        NimToken.normalizeName(nim).contains("toc") ? NimStatement.parse(nim) : List.of();
                return TocReader.declaresToc(statements)
                        ? Optional.of(new TocFile(file, statements))
                        : Optional.empty();
            } catch (UnreadableFileException e) {
                readErrors.add(e.at(reader.location(file, 0), "cannot read the contents"));
            } catch (NimSyntaxException e) {
                readErrors.add(e.toProblem(reader.location(file, 0)));
            }
            return Optional.empty();
        }
    }
}
