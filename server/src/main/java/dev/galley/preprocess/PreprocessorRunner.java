package dev.galley.preprocess;

import dev.galley.book.Book;
import dev.galley.book.settings.PreprocessorSettings.Role;
import dev.galley.book.settings.PreprocessorSettings.Step;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.preprocess.SavedResultsFile.Content;
import dev.galley.preprocess.SavedResultsFile.Unusable;
import dev.galley.preprocess.SavedResultsFile.Usable;
import dev.galley.process.ExternalCommand;
import dev.galley.source.FileWalk;
import dev.galley.source.ReadableRoots;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Preprocesses one book for its site. A preprocessor's program is started if it may be and is installed. Otherwise its
 * saved results take its place. That holds for a program that Galley stands in for too, so that every machine shows
 * the same book, and a later preprocessor gets the text that its own results were made from.
 */
public final class PreprocessorRunner {
    /** The renderer of a site, and the only one whose results are saved. */
    public static final String HTML = "html";

    public enum Mode {
        /** Starts no program. */
        SAVED,
        /** Starts the programs, and writes nothing. */
        RUN,
        RUN_AND_SAVE
    }

    private final Mode mode;
    private final String renderer;
    private final PreprocessorLauncher launcher;
    private final SavedResultsWriter writer;

    /** @param renderer the name that the preprocessors are asked to support */
    public PreprocessorRunner(ReadableRoots roots, Mode mode, String renderer, Map<String, String> environment) {
        this.mode = mode;
        this.renderer = renderer;
        this.launcher = new PreprocessorLauncher(environment, renderer);
        this.writer = new SavedResultsWriter(roots);
    }

    /** Reads no chapter unless there is a program to start or a saved result to apply. */
    public PreprocessedBook run(Book book, TrackedReader reader) {
        List<Step> steps = new ArrayList<>();
        List<Problem> skipped = new ArrayList<>();
        for (Step step : book.settings().preprocessing().steps()) {
            if (!step.mayRunFor(renderer) || step.role() == Role.REPLACED) {
                continue;
            }
            if (step.isProgram() && !canStart(step, book) && saved(step, reader) instanceof Unusable unusable) {
                reportSkipped(step, book, unusable.fault, reader).ifPresent(skipped::add);
            } else {
                steps.add(step);
            }
        }
        if (steps.stream().noneMatch(Step::isProgram)) {
            return PreprocessedBook.of(book, skipped, Map.of());
        }
        PreprocessorChain.Programs programs = (step, items, problems) -> canStart(step, book)
                ? start(step, book, items, problems, reader)
                : replay(step, book, items, problems, reader);
        PreprocessedBook result =
                PreprocessorChain.run(book, steps, programs, reader).toPreprocessedBook();
        return PreprocessedBook.of(result.book(), skipped, result.changedChapters());
    }

    /** Writes the results that are still waiting to be saved. */
    public void flush() {
        writer.flush();
    }

    private boolean canStart(Step step, Book book) {
        return mode != Mode.SAVED && launcher.isInstalled(step, book);
    }

    private Content saved(Step step, TrackedReader reader) {
        return reader.query(SavedResultsFile.pathFor(reader.root(), step), SavedResultsFile.CONTENT);
    }

    private List<BookItem> start(
            Step step, Book book, List<BookItem> items, List<Problem> problems, TrackedReader reader)
            throws UnreadableFileException {
        for (Path folder : book.settings().preprocessing().watched()) {
            FileWalk.all(folder, name -> true, reader).files().forEach(reader::stamp);
        }
        Optional<List<BookItem>> response;
        PreprocessorInputs inputs;
        try {
            response = launcher.run(step, book, items, reader, problems::add);
        } finally {
            // The inputs are read after the run, because a program may write some of them, and after a failure too,
            // because an edit to one of them may mend it.
            inputs = PreprocessorInputs.read(step, book, items, reader);
        }
        if (mode == Mode.RUN_AND_SAVE
                && renderer.equals(HTML)
                && problems.stream().noneMatch(Problem::isError)) {
            SavedResults results = response.isPresent()
                    ? SavedResults.of(inputs, items, response.get())
                    : SavedResults.ofDeclined(inputs);
            problems.addAll(writer.save(SavedResultsFile.pathFor(book.root(), step), results));
        }
        return response.orElse(items);
    }

    private List<BookItem> replay(
            Step step, Book book, List<BookItem> items, List<Problem> problems, TrackedReader reader) {
        SavedResults.Replay replay = saved(step, reader) instanceof Usable usable
                ? usable.results().replay(items, PreprocessorInputs.read(step, book, items, reader), book)
                : new SavedResults.Replay(items, "it has no saved results");
        if (!replay.fault().isEmpty()) {
            reportSkipped(step, book, replay.fault(), reader).ifPresent(problems::add);
        } else if (mode != Mode.SAVED && step.role() != Role.STAND_IN) {
            problems.add(new SkippedPreprocessor(step, book, reader).replacedBySavedResults());
        }
        return replay.items();
    }

    private Optional<Problem> reportSkipped(Step step, Book book, String savedFault, TrackedReader reader) {
        // A script that is put in place must be noticed.
        PreprocessorInputs.namedFiles(ExternalCommand.split(step.command()), book.root(), reader)
                .forEach(reader::stamp);
        if (step.role() == Role.STAND_IN) {
            return Optional.empty();
        }
        SkippedPreprocessor skipped = new SkippedPreprocessor(step, book, reader);
        return Optional.of(mode == Mode.SAVED ? skipped.notStarted(savedFault) : skipped.notInstalled(savedFault));
    }
}
