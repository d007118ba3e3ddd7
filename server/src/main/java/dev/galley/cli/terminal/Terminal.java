package dev.galley.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.Diagnostic;
import dev.galley.GalleyListener;
import dev.galley.diagnostic.ActivityLog;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UsageException;
import dev.galley.support.FileNames;
import dev.galley.support.Plural;
import dev.galley.support.Progress;
import java.io.Console;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A command's output streams, working folder and environment. Results go to standard output, and problems and progress
 * go to standard error.
 */
public final class Terminal implements ActivityLog, GalleyListener {
    private static final long PROGRESS_INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final String CLEAR_LINE = "\r\u001b[K";
    private static final Pattern CONTROL_CHARACTERS = Pattern.compile("[\\p{Cc}&&[^\\t\\n]]");

    private final PrintWriter out;
    private final PrintWriter err;
    private final Path workingFolder;
    private final Map<String, String> environment;
    private final boolean interactive;

    private volatile boolean verbose;
    private boolean showingProgress;
    private long progressShownAt;

    /**
     * @param workingFolder the absolute folder that relative paths start from
     * @param interactive whether a person is watching, so that progress is worth showing
     */
    public Terminal(
            PrintWriter out,
            PrintWriter err,
            Path workingFolder,
            Map<String, String> environment,
            boolean interactive) {
        this.out = out;
        this.err = err;
        this.workingFolder = workingFolder;
        this.environment = environment;
        this.interactive = interactive;
    }

    public static Terminal ofProcess() {
        return new Terminal(
                new PrintWriter(System.out, true, UTF_8),
                new PrintWriter(System.err, true, UTF_8),
                Path.of("").toAbsolutePath(),
                System.getenv(),
                isTerminal(System.console()) && !"dumb".equals(System.getenv("TERM")));
    }

    /** From Java 22, a console may exist without a terminal, and {@code Console.isTerminal} tells the two apart. */
    private static boolean isTerminal(@Nullable Console console) {
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    public Map<String, String> environment() {
        return environment;
    }

    public Path workingFolder() {
        return workingFolder;
    }

    /** A path from the command line, made absolute. */
    public Path resolve(Path given) {
        return workingFolder.resolve(given).normalize();
    }

    /** Formats a path for a message: relative to the working folder if it is below that folder. */
    public String displayPath(Path path) {
        return FileNames.shorten(workingFolder, path);
    }

    public void setVerbose(boolean on) {
        verbose = on;
    }

    @Override
    public void info(String line) {
        print(out, line);
    }

    @Override
    public void backendLog(String line) {
        print(err, line);
    }

    @Override
    public void note(String advice) {
        print(err, "galley: note: " + advice);
    }

    @Override
    public void warning(String risk) {
        print(err, "galley: warning: " + risk);
    }

    @Override
    public void diagnostic(Diagnostic diagnostic) {
        print(err, diagnostic.toString());
    }

    @Override
    public void problem(Problem problem) {
        print(err, problem.toString());
    }

    /** Prints a problem, with a program's output indented below it. */
    public void problem(Problem problem, String output) {
        print(err, output.isEmpty() ? problem.toString() : problem + "\n" + output.indent(4));
    }

    /** Prints output that is meant for a program, unaltered. It throws if the text could not all be written. */
    public synchronized void printRaw(String text) throws UsageException {
        clearProgress();
        out.print(text);
        if (out.checkError()) {
            throw new UsageException("cannot write to standard output: it was closed, or the disk is full");
        }
    }

    /** Says why the command cannot go on. */
    public void printError(String message) {
        print(err, "galley: error: " + message);
    }

    /**
     * Prints the errors that stopped a command, and returns the exit status.
     *
     * @param done what the command would have done, such as "created"
     */
    public int reportRefusal(String done, List<Problem> errors) {
        errors.forEach(this::problem);
        info("Nothing was " + done + ": the book has " + Plural.of(errors.size(), "error") + ".");
        return ExitCode.BOOK_HAS_ERRORS;
    }

    @Override
    public synchronized void fault(Throwable fault) {
        String advice = fault instanceof OutOfMemoryError
                ? " (give Java more memory with GALLEY_JAVA_OPTS=-Xmx2g)"
                : " (--verbose shows where)";
        printError(fault + (verbose ? "" : advice));
        if (verbose) {
            fault.printStackTrace(err);
        }
    }

    /** Shows a count that rewrites itself on one line, and that the next message clears away. */
    @Override
    public void progress(String step, int done, int total) {
        if (interactive) {
            showProgress(step + " " + done + "/" + total);
        }
    }

    public Progress progress(String step) {
        return (done, total) -> progress(step, done, total);
    }

    /** Prints a line of progress where no count rewrites itself, as in the log of a CI job. */
    public void logProgress(String line) {
        if (!interactive) {
            print(err, line);
        }
    }

    private synchronized void showProgress(String text) {
        long now = System.nanoTime();
        if (!showingProgress || now - progressShownAt >= PROGRESS_INTERVAL_NANOS) {
            showingProgress = true;
            progressShownAt = now;
            err.print(CLEAR_LINE + text);
            err.flush();
        }
    }

    /** Replaces control characters, so that a book's text cannot move the cursor or change the terminal's state. */
    private synchronized void print(PrintWriter to, String line) {
        clearProgress();
        to.println(CONTROL_CHARACTERS.matcher(line).replaceAll("\uFFFD"));
    }

    private void clearProgress() {
        if (showingProgress) {
            showingProgress = false;
            err.print(CLEAR_LINE);
            err.flush();
        }
    }
}
