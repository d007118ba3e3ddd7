package dev.galley.run.library;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the library to be compiled as its sources are at this moment.
 *
 * @param book the folder that the paths in options and in errors are relative to
 * @param copy the root of a run's own copy of the library, or null in a warm-up
 */
public record LibraryRequest(
        LibraryLayout layout,
        List<String> options,
        Path book,
        @Nullable Path copy) {}
