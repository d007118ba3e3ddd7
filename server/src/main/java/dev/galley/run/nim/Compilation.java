package dev.galley.run.nim;

import dev.galley.diagnostic.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * What compiling a chapter has found.
 *
 * @param inputs every file that the compiler read or looked for, with those of Nim and of libraries
 * @param errors empty if there is a program to run
 */
record Compilation(ProgramPaths paths, BookSources sources, Set<Path> inputs, List<Problem> errors) {}
