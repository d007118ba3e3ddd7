package dev.galley.nimibook;

import dev.galley.source.Bounds;
import dev.galley.source.FileNames;
import dev.galley.source.Location;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import dev.galley.source.SourceTree;
import dev.galley.source.UnreadableException;
import dev.galley.source.Walk;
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
public record Conversion(boolean written, int pages, int assets, List<Problem> problems) {
    private static final String USUAL_CONTENTS = "nbook.nim";

    /** Converts the book at the root of {@code bounds} into new files in {@code destination}. */
    public static Conversion run(Bounds bounds, Path destination) throws ImportException {
        Reads reads = new SourceTree(bounds).reads();
        Set<Problem> problems = new LinkedHashSet<>();
        Config config = new Config(problems);
        Optional<Contents> contents = config.read(reads) ? Contents.find(reads, problems) : Optional.empty();
        if (contents.isEmpty()) {
            return new Conversion(false, 0, 0, List.copyOf(problems));
        }
        Path file = contents.get().file();
        List<Toc.Entry> entries = Toc.read(contents.get().statements(), reads.location(file, 0), config, problems);
        Project project;
        try {
            Path src = reads.resolve(reads.root(), config.get("srcdir"));
            Path home = reads.resolve(reads.root(), config.get("homedir"));
            project = new Project(src, home, reads, new Plan(), problems, new HashSet<>(Set.of(file)));
        } catch (UnreadableException e) {
            return new Conversion(false, 0, 0, List.of(e.at(new Location("nimib.toml", 0), "cannot use a folder")));
        }
        Set<String> pages = Chapters.plan(entries, project);
        config.plan(project.plan(), pages.stream().anyMatch(url -> url.matches("(?is)(.*/)?readme\\.html")));
        Leftovers.list(project, pages);
        problems.addAll(reads.warnings());
        project.plan().write(destination, reads.root());
        return new Conversion(
                true,
                pages.size(),
                project.plan().copies(),
                problems.stream().sorted(Problem.ORDER).toList());
    }

    /** The file that declares the contents. */
    private record Contents(Path file, List<Statement> statements) {
        /** Tries {@code nbook.nim}, then the other Nim files from the top down. A fault counts if none declares them. */
        static Optional<Contents> find(Reads reads, Set<Problem> problems) throws ImportException {
            Path usual = reads.root().resolve(USUAL_CONTENTS);
            Set<Problem> faults = new LinkedHashSet<>();
            Optional<Contents> found = reads.probe(usual).isMissing() ? Optional.empty() : in(usual, reads, faults);
            if (found.isEmpty() && faults.isEmpty()) {
                found = others(reads)
                        .flatMap(file -> in(file, reads, faults).stream())
                        .findFirst();
            }
            if (found.isEmpty() && faults.isEmpty()) {
                throw new ImportException(reads.root() + " is not a nimibook book: no .nim file in it declares "
                        + "contents with initBookWithToc; give the folder that holds nimib.toml and " + USUAL_CONTENTS);
            }
            if (found.isEmpty()) {
                problems.addAll(faults);
            }
            return found;
        }

        private static Stream<Path> others(Reads reads) {
            return Walk.unignored(
                            reads.root(), name -> FileNames.extension(name).equals("nim"), reads)
                    .files()
                    .stream()
                    .sorted(Comparator.comparingInt(Path::getNameCount));
        }

        private static Optional<Contents> in(Path file, Reads reads, Set<Problem> faults) {
            try {
                String nim = reads.text(file);
                List<Statement> statements = Token.normal(nim).contains("toc") ? Statement.parse(nim) : List.of();
                return Toc.isIn(statements) ? Optional.of(new Contents(file, statements)) : Optional.empty();
            } catch (UnreadableException e) {
                faults.add(e.at(reads.location(file, 0), "cannot read the contents"));
            } catch (NotNimException e) {
                faults.add(e.in(reads.location(file, 0)));
            }
            return Optional.empty();
        }
    }
}
