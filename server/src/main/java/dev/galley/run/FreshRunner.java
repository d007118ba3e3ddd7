package dev.galley.run;

import dev.galley.run.model.CellOutput;
import dev.galley.run.model.CodeCell;
import dev.galley.run.model.PageScript;
import dev.galley.run.model.ScriptStep;
import dev.galley.run.model.StepResult;
import dev.galley.run.program.NimSettings;
import dev.galley.run.program.ProgramResult;
import dev.galley.run.session.OutputBuffer;
import dev.galley.run.session.PageRun;
import dev.galley.source.ReadableRoots;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Runs a page's cells or its program on the calling thread, and neither reads nor writes saved outputs. Several threads
 * may each run a different page. An interrupt stops the page's processes.
 */
public final class FreshRunner implements AutoCloseable {
    private final LanguageRuntimes runtimes;

    /** Is told of each step as soon as it has run. */
    @FunctionalInterface
    public interface StepListener {
        void finished(ScriptStep step, CellOutput output, Duration time);
    }

    /** @param environment the complete environment of the blocks' processes */
    public FreshRunner(ReadableRoots roots, Map<String, String> environment) {
        runtimes = new LanguageRuntimes(roots, environment, false);
    }

    /**
     * Runs {@code script}, which was made of {@code cells}.
     *
     * @throws IOException if the working folder cannot be prepared
     */
    public void run(PageScript script, List<CodeCell> cells, StepListener listener)
            throws IOException, InterruptedException {
        try (PageRun run = runtimes.openRun(script)) {
            run.copyInputs();
            for (ScriptStep step : script.steps()) {
                long start = System.nanoTime();
                StepResult result = run.run(step, OutputBuffer.withoutListener());
                CodeCell cell = cells.get(step.number() - 1);
                listener.finished(
                        step, CellOutputs.of(result, cell, List.of()), Duration.ofNanos(System.nanoTime() - start));
            }
        }
    }

    /** Compiles and runs a page that is a program. */
    public ProgramResult runProgram(Path file, NimSettings settings) throws IOException, InterruptedException {
        return runtimes.nim().run(file, settings);
    }

    /** Ends every process, and deletes the temporary folders. */
    @Override
    public void close() {
        runtimes.close();
    }
}
