package dev.galley.site;

import dev.galley.book.BookFormat;
import dev.galley.format.BookFormats;
import dev.galley.preprocess.PreprocessorRunner;
import dev.galley.run.CodeRunner;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * How a book is rendered, apart from its own settings.
 *
 * @param blocks whether code blocks are run, and whether a page waits for its code
 * @param preprocessors whether the book's preprocessors are started, and whether their results are saved
 * @param renderer the name that the preprocessors are asked to support
 * @param rerun whether a block is run even if its saved output is current
 * @param safe whether the book's templates are ignored
 * @param only patterns for the pages whose code may run, or empty for every page; the other pages show their saved
 *     outputs
 * @param environment the variables that may override settings, and that the book's programs get
 * @param formats the formats that may read the book, in the order in which they are tried
 * @param classpath the jars and folders that a build tool gives to Java blocks, in place of the book's Maven project
 */
public record SiteOptions(
        CodeRunner.Mode blocks,
        PreprocessorRunner.Mode preprocessors,
        String renderer,
        boolean rerun,
        boolean safe,
        List<String> only,
        Map<String, String> environment,
        List<BookFormat> formats,
        List<Path> classpath) {

    /** Blocks are run in {@code mode}, unless {@code noRun} or {@code safe} forbids all of the book's programs. */
    public static SiteOptions of(
            CodeRunner.Mode mode, boolean noRun, boolean safe, boolean rerun, Map<String, String> environment) {
        boolean runs = mode != CodeRunner.Mode.SAVED && !noRun && !safe;
        return new SiteOptions(
                runs ? mode : CodeRunner.Mode.SAVED,
                runs ? PreprocessorRunner.Mode.RUN_AND_SAVE : PreprocessorRunner.Mode.SAVED,
                PreprocessorRunner.HTML,
                rerun,
                safe,
                List.of(),
                environment,
                safe ? BookFormats.SAFE : BookFormats.ALL,
                List.of());
    }

    public SiteOptions runningOnly(List<String> patterns) {
        return new SiteOptions(
                blocks, preprocessors, renderer, rerun, safe, List.copyOf(patterns), environment, formats, classpath);
    }

    public SiteOptions withFormats(List<BookFormat> candidates) {
        return new SiteOptions(
                blocks, preprocessors, renderer, rerun, safe, only, environment, List.copyOf(candidates), classpath);
    }

    public SiteOptions withClasspath(List<Path> entries) {
        return new SiteOptions(
                blocks, preprocessors, renderer, rerun, safe, only, environment, formats, List.copyOf(entries));
    }

    /**
     * The options for another version of the book, to which the caller's classpath does not belong. Nothing is written:
     * every block shows its saved output, and preprocessors that run do not save their results.
     */
    public SiteOptions withSavedOutputs() {
        PreprocessorRunner.Mode unsaved = runsPreprocessors() ? PreprocessorRunner.Mode.RUN : preprocessors;
        return new SiteOptions(
                CodeRunner.Mode.SAVED, unsaved, renderer, rerun, safe, only, environment, formats, List.of());
    }

    public boolean runsPreprocessors() {
        return preprocessors != PreprocessorRunner.Mode.SAVED;
    }
}
