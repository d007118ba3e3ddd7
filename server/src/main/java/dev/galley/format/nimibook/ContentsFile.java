package dev.galley.format.nimibook;

import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimSyntaxException;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.run.program.NimSettings;
import dev.galley.source.FileQuery;
import dev.galley.source.FileStatus;
import dev.galley.source.FileWalk;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The Nim file that declares a book's contents: {@code nbook.nim}, or else the shallowest file that qualifies. The book
 * depends on the other files that are tried only for whether they qualify, and on no folder below the file's level.
 */
public record ContentsFile(Path file, List<NimStatement> statements) {
    public static final String DEFAULT_NAME = "nbook.nim";

    private static final FileQuery<Boolean> DECLARES_CONTENTS =
            FileQuery.ofText("declares nimibook contents", nim -> usesAny(nim, TocReader.TOC_TEMPLATES));
    private static final FileQuery<Boolean> CALLS_CLI =
            FileQuery.ofText("calls nimibookCli", nim -> usesAny(nim, Set.of(TocReader.CLI_PROCEDURE)));

    /** How deep each search in turn goes. The book's folder is level 1. */
    private static final List<Integer> SEARCH_LEVELS = List.of(1, 2, 3, Integer.MAX_VALUE);

    /** Finds the file that lists the chapters. The result is empty if there is none, or if it cannot be read. */
    public static Optional<ContentsFile> findDeclaration(TrackedReader reader, Collection<Problem> errors) {
        return find(List.of(DECLARES_CONTENTS), reader).flatMap(file -> read(file, reader, errors));
    }

    /** Finds the program that nimibook's user runs, which may take the list of chapters from another module. */
    static Optional<Path> findProgram(TrackedReader reader) {
        return find(List.of(CALLS_CLI, DECLARES_CONTENTS), reader);
    }

    private static Optional<Path> find(List<FileQuery<Boolean>> tests, TrackedReader reader) {
        Path standard = reader.root().resolve(DEFAULT_NAME);
        FileStatus status = reader.status(standard);
        if (!status.isMissing()
                && (!status.isFile()
                        || firstPassing(tests, List.of(standard), reader).isPresent())) {
            return Optional.of(standard);
        }
        for (int level : SEARCH_LEVELS) {
            Optional<Path> found = firstPassing(tests, nimFiles(level, reader), reader);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static Optional<Path> firstPassing(List<FileQuery<Boolean>> tests, List<Path> files, TrackedReader reader) {
        for (FileQuery<Boolean> test : tests) {
            for (Path file : files) {
                if (reader.query(file, test)) {
                    return Optional.of(file);
                }
            }
        }
        return Optional.empty();
    }

    private static List<Path> nimFiles(int maxLevel, TrackedReader reader) {
        Path root = reader.root();
        Predicate<Path> isTooDeep =
                path -> path.getNameCount() - root.getNameCount() + (NimSettings.isProgram(path) ? 0 : 1) > maxLevel;
        return FileWalk.unignored(root, name -> FileNames.extension(name).equals("nim"), isTooDeep, reader)
                .files()
                .stream()
                .sorted(Comparator.comparingInt(Path::getNameCount))
                .toList();
    }

    /** A file with a syntax error counts if it has one of the names anywhere, so that the error is reported. */
    private static boolean usesAny(String nim, Set<String> names) {
        try {
            return names.stream().anyMatch(NimToken.normalizeName(nim)::contains)
                    && NimStatement.parse(nim).stream()
                            .anyMatch(statement -> names.stream().anyMatch(statement::mentions));
        } catch (NimSyntaxException e) {
            return true;
        }
    }

    static Optional<ContentsFile> read(Path file, TrackedReader reader, Collection<Problem> errors) {
        try {
            return Optional.of(new ContentsFile(file, NimStatement.parse(reader.text(file))));
        } catch (UnreadableFileException e) {
            errors.add(e.at(reader.location(file, 0), "cannot read the contents"));
        } catch (NimSyntaxException e) {
            errors.add(e.toProblem(reader.location(file, 0)));
        }
        return Optional.empty();
    }
}
