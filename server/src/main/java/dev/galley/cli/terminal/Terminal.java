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

/** A command's surroundings. What it did goes to standard output; problems and progress go to standard error. */
public final class Terminal implements ActivityLog, GalleyListener {
    private static final long PROGRESS_EVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final String CLEAR_LINE = "\r\u001b[K";
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\\t\\n]]");

    private final PrintWriter out;
    private final PrintWriter err;
    private final Path folder;
    private final Map<String, String> environment;
    private final boolean interactive;

    private volatile boolean verbose;
    private boolean showingProgress;
    private long progressShownAt;

    /**
     * @param folder the working folder
     * @param interactive whether a person is watching, so that progress is worth showing
     */
    public Terminal(
            PrintWriter out, PrintWriter err, Path folder, Map<String, String> environment, boolean interactive) {
        this.out = out;
        this.err = err;
        this.folder = folder;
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

    /** From Java 22 there may be a console without a terminal, and a method that tells. */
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
        return folder;
    }

    /** A path from the command line, made absolute. */
    public Path resolve(Path given) {
        return folder.resolve(given).normalize();
    }

    /** A path as short as it can be written from the working folder. */
    public String show(Path path) {
        return FileNames.shorten(folder, path);
    }

    public void verbose(boolean on) {
        verbose = on;
    }

    @Override
    public void info(String line) {
        print(out, line);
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

    /** Prints text that is for a program, exactly. It fails if the text could not all be written. */
    public synchronized void emit(String text) throws UsageException {
        clearProgress();
        out.print(text);
        if (out.checkError()) {
            throw new UsageException("cannot write to standard output: it was closed, or the disk is full");
        }
    }

    /** Says why the command cannot go on. */
    public void fail(String message) {
        print(err, "galley: error: " + message);
    }

    /** Lists the errors for which nothing was {@code done}, and returns the exit status. */
    public int refuse(String done, List<Problem> errors) {
        errors.forEach(this::problem);
        info("Nothing was " + done + ": the book has " + Plural.of(errors.size(), "error") + ".");
        return ExitCode.BOOK_HAS_ERRORS;
    }

    @Override
    public synchronized void fault(Throwable fault) {
        String advice = fault instanceof OutOfMemoryError
                ? " (give Java more memory with GALLEY_JAVA_OPTS=-Xmx2g)"
                : " (--verbose shows where)";
        fail(fault + (verbose ? "" : advice));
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

    private synchronized void showProgress(String text) {
        long now = System.nanoTime();
        if (!showingProgress || now - progressShownAt >= PROGRESS_EVERY_NANOS) {
            showingProgress = true;
            progressShownAt = now;
            err.print(CLEAR_LINE + text);
            err.flush();
        }
    }

    /** A book's text cannot move the cursor or change the terminal's state. */
    private synchronized void print(PrintWriter to, String line) {
        clearProgress();
        to.println(CONTROLS.matcher(line).replaceAll("\uFFFD"));
    }

    private void clearProgress() {
        if (showingProgress) {
            showingProgress = false;
            err.print(CLEAR_LINE);
            err.flush();
        }
    }
}
