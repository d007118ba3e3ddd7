package dev.galley.check.examples;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to test, and with what.
 *
 * @param only patterns for the pages to test, or empty for every page
 * @param chapter the title or the path of the chapter to test, or null for every page
 * @param libraryPaths the absolute folders in which rustdoc looks for crates
 * @param environment the variables that may override settings, and that the book's programs get
 * @param classpath the jars and folders that a build tool gives to Java blocks, in place of the book's Maven project
 */
public record TestOptions(
        List<String> only,
        @Nullable String chapter,
        List<Path> libraryPaths,
        Map<String, String> environment,
        List<Path> classpath) {}
