package dev.galley.site;

import dev.galley.book.BookFormat;
import dev.galley.format.BookFormats;
import dev.galley.run.CodeRunner;
import java.util.List;
import java.util.Map;

/**
 * How a book is rendered, apart from its own settings.
 *
 * @param blocks whether code blocks are run, and whether a page waits for its code
 * @param runsPreprocessors whether the book's preprocessors are started
 * @param rerun whether a block is run even if its saved output is current
 * @param safe whether the book's templates are ignored
 * @param only patterns for the pages whose code may run, or empty for every page; the other pages show their saved
 *     outputs
 * @param environment the variables that may override settings, and that the book's programs get
 * @param formats the formats that may read the book, in the order in which they are tried
 */
public record SiteOptions(
        CodeRunner.Mode blocks,
        boolean runsPreprocessors,
        boolean rerun,
        boolean safe,
        List<String> only,
        Map<String, String> environment,
        List<BookFormat> formats) {

    /** Blocks are run in {@code mode}, unless {@code noRun} or {@code safe} forbids all of the book's programs. */
    public static SiteOptions of(
            CodeRunner.Mode mode, boolean noRun, boolean safe, boolean rerun, Map<String, String> environment) {
        boolean runs = mode != CodeRunner.Mode.SAVED && !noRun && !safe;
        return new SiteOptions(
                runs ? mode : CodeRunner.Mode.SAVED, runs, rerun, safe, List.of(), environment, BookFormats.ALL);
    }

    public SiteOptions runningOnly(List<String> patterns) {
        return new SiteOptions(blocks, runsPreprocessors, rerun, safe, List.copyOf(patterns), environment, formats);
    }

    public SiteOptions withFormats(List<BookFormat> candidates) {
        return new SiteOptions(blocks, runsPreprocessors, rerun, safe, only, environment, List.copyOf(candidates));
    }

    /** Every block shows its saved output. Preprocessors still run if they did before. */
    public SiteOptions withSavedOutputs() {
        return new SiteOptions(CodeRunner.Mode.SAVED, runsPreprocessors, rerun, safe, only, environment, formats);
    }
}
