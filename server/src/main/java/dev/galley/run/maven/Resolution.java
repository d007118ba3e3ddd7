package dev.galley.run.maven;

import java.nio.file.Path;
import java.util.List;

/**
 * The jars and folders that Maven has named, as absolute paths.
 *
 * @param projectEntries the module's test classpath: its test classes, its classes, and its dependencies of every
 *     scope. The folders need not exist.
 * @param dependencyEntries the jars of the {@code dependencies} setting, with those that they need at run time
 * @param buildFiles the files whose content the answer depends on, including some that do not exist
 */
public record Resolution(List<Path> projectEntries, List<Path> dependencyEntries, List<Path> buildFiles) {}
