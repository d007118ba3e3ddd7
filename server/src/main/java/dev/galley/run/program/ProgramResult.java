package dev.galley.run.program;

import dev.galley.diagnostic.Problem;
import dev.galley.run.model.Artifact;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * The result of compiling and running a program once.
 *
 * @param page empty if the program did not get as far as saving its page
 * @param files the files that the program wrote below {@code homeDir}, each named by its path from there
 * @param inputs the files and folders that the compiler and the program read or looked for, apart from those of Nim
 *     and Galley
 * @param readsBook whether the program read the {@link NimSettings#config} or the {@link NimSettings#contents}
 */
public record ProgramResult(
        EmittedPage page, List<Artifact> files, Set<Path> inputs, boolean readsBook, List<Problem> problems) {
    public boolean failed() {
        return problems.stream().anyMatch(Problem::isError);
    }
}
