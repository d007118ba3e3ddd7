package dev.galley.nimibook;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.nimibook.convert.ImportContext;
import dev.galley.nimibook.convert.ImportException;
import dev.galley.nimibook.convert.OutputFiles;
import dev.galley.nimibook.nim.NimStatement;
import dev.galley.nimibook.nim.NimSyntaxException;
import dev.galley.nimibook.nim.NimToken;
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
 * What came of importing a nimibook book.
 *
 * @param written false if its settings or contents could not be read, so that there was no book to write
 * @param problems all that was not converted, by file and line in the old book
 */
public record BookImport(boolean written, int pages, int assets, List<Problem> problems) {
    private static final String USUAL_CONTENTS = "nbook.nim";

    /** Converts the book at the root of {@code roots} into new files in {@code destination}. */
    public static BookImport run(ReadableRoots roots, Path destination) throws ImportException {
        TrackedReader reader = new SourceTree(roots).newReader();
        Set<Problem> problems = new LinkedHashSet<>();
        ConfigConverter config = new ConfigConverter(problems);
        Optional<Contents> contents = config.read(reader) ? Contents.find(reader, problems) : Optional.empty();
        if (contents.isEmpty()) {
            return new BookImport(false, 0, 0, List.copyOf(problems));
        }
        Path file = contents.get().file();
        List<TocReader.Entry> entries =
                TocReader.read(contents.get().statements(), reader.location(file, 0), config, problems);
        ImportContext project;
        try {
            Path src = reader.resolve(reader.root(), config.get("srcdir"));
            Path home = reader.resolve(reader.root(), config.get("homedir"));
            project = new ImportContext(src, home, reader, new OutputFiles(), problems, new HashSet<>(Set.of(file)));
        } catch (UnreadableFileException e) {
            return new BookImport(false, 0, 0, List.of(e.at(new Location("nimib.toml", 0), "cannot use a folder")));
        }
        Set<String> pages = ContentsConverter.plan(entries, project);
        config.plan(project.plan(), pages.stream().anyMatch(url -> url.matches("(?is)(.*/)?readme\\.html")));
        UnimportedFiles.list(project, pages);
        problems.addAll(reader.warnings());
        project.plan().write(destination, reader.root());
        return new BookImport(
                true,
                pages.size(),
                project.plan().copies(),
                problems.stream().sorted(Problem.ORDER).toList());
    }

    /** The file that declares the contents. */
    private record Contents(Path file, List<NimStatement> statements) {
        /** Tries {@code nbook.nim}, then the other Nim files from the top down. A fault counts if none declares them. */
        static Optional<Contents> find(TrackedReader reader, Set<Problem> problems) throws ImportException {
            Path usual = reader.root().resolve(USUAL_CONTENTS);
            Set<Problem> faults = new LinkedHashSet<>();
            Optional<Contents> found = reader.status(usual).isMissing() ? Optional.empty() : in(usual, reader, faults);
            if (found.isEmpty() && faults.isEmpty()) {
                found = others(reader)
                        .flatMap(file -> in(file, reader, faults).stream())
                        .findFirst();
            }
            if (found.isEmpty() && faults.isEmpty()) {
                throw new ImportException(reader.root() + " is not a nimibook book: no .nim file in it declares "
                        + "contents with initBookWithToc; give the folder that holds nimib.toml and " + USUAL_CONTENTS);
            }
            if (found.isEmpty()) {
                problems.addAll(faults);
            }
            return found;
        }

        private static Stream<Path> others(TrackedReader reader) {
            return FileWalk.unignored(
                            reader.root(), name -> FileNames.extension(name).equals("nim"), reader)
                    .files()
                    .stream()
                    .sorted(Comparator.comparingInt(Path::getNameCount));
        }

        private static Optional<Contents> in(Path file, TrackedReader reader, Set<Problem> faults) {
            try {
                String nim = reader.text(file);
                List<NimStatement> statements =
                        NimToken.normal(nim).contains("toc") ? NimStatement.parse(nim) : List.of();
                return TocReader.isIn(statements) ? Optional.of(new Contents(file, statements)) : Optional.empty();
            } catch (UnreadableFileException e) {
                faults.add(e.at(reader.location(file, 0), "cannot read the contents"));
            } catch (NimSyntaxException e) {
                faults.add(e.in(reader.location(file, 0)));
            }
            return Optional.empty();
        }
    }
}
