package dev.galley.preprocess;

import dev.galley.book.Book;
import dev.galley.book.settings.PreprocessorSettings.Step;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.process.ExternalCommand;
import dev.galley.run.ansi.AnsiText;
import dev.galley.source.TrackedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Starts preprocessors, in the book's folder and without a shell. */
final class PreprocessorLauncher {
    private static final int MAX_OUTPUT_BYTES = 256 << 20;
    private static final int MAX_QUOTED_LINES = 10;
    private static final int MAX_QUOTED_CHARACTERS = 2000;

    /**
     * A line of standard error that shows that {@code supports} crashed. The protocol offers nothing but the text: a
     * script that is missing or crashes exits with the same status as a preprocessor that declines the renderer.
     */
    private static final Pattern CRASH_MESSAGE = Pattern.compile("(?i).*(error|no such file).*");

    private final Map<String, String> environment;
    private final String renderer;

    /** Each command's answer to {@code supports RENDERER}, with the stamps that its files had when it answered. */
    private final Map<List<String>, SupportsAnswer> supportsCache = new ConcurrentHashMap<>();

    private record SupportsAnswer(List<String> stamps, boolean supported) {}

    PreprocessorLauncher(Map<String, String> environment, String renderer) {
        this.renderer = renderer;
        this.environment = environment;
    }

    /** Whether the step's program exists. An empty command counts, so that {@link #run} reports it. */
    boolean isInstalled(Step step, Book book) {
        List<String> command = ExternalCommand.split(step.command());
        return command.isEmpty()
                || new ExternalCommand(command, book.root(), environment)
                        .findProgram()
                        .isPresent();
    }

    /** Runs one preprocessor, and returns the items that it wrote, or nothing if it does not support the renderer. */
    Optional<List<BookItem>> run(
            Step step, Book book, List<BookItem> items, TrackedReader reader, Consumer<Problem> warnings)
            throws UnreadableFileException {
        List<String> command = ExternalCommand.split(step.command());
        if (command.isEmpty()) {
            throw new UnreadableFileException("its command is empty", "");
        }
        List<String> stamps = PreprocessorInputs.namedFiles(command, book.root(), reader).stream()
                .map(reader::stamp)
                .toList();
        try {
            if (step.renderers() == null && !supportsRenderer(step, command, stamps, book.root())) {
                return Optional.empty();
            }
            ExternalCommand.ProcessResult finished = execute(
                    step, command, PreprocessorProtocol.writeRequest(book, step.name(), renderer, items), book.root());
            if (!finished.succeeded()) {
                throw new UnreadableFileException(
                        "it exited with status " + finished.status(), failureHint(command, finished, book.root()));
            }
            List<String> chapterNames =
                    BookItem.chapters(items).stream().map(BookItem::name).toList();
            reportLog(step, new PreprocessorLog(finished.stderr(), chapterNames), book.root(), warnings);
            return Optional.of(parseResponse(finished.stdout(), items));
        } catch (IOException e) {
            throw new UnreadableFileException("it could not be started: " + UnreadableFileException.reason(e), "");
        }
    }

    /** A plugin that cargo cannot build, as when it is offline, is as good as missing, so the hint says how to go on. */
    private String failureHint(List<String> command, ExternalCommand.ProcessResult failed, Path root) {
        boolean maySkip = command.get(0).equals("cargo") && renderer.equals(PreprocessorRunner.HTML);
        return quote(failed.stderr().lines(), root) + (maySkip ? "; to go on without it, use --no-run" : "");
    }

    private static void reportLog(Step step, PreprocessorLog log, Path root, Consumer<Problem> problems) {
        String prefix = "the preprocessor " + step.name() + " says: ";
        if (!log.warnings().isEmpty()) {
            problems.accept(step.location().warning(prefix + quote(log.warnings().stream(), root)));
        }
        if (!log.notes().isEmpty()) {
            problems.accept(step.location()
                    .note(prefix + quote(log.notes().stream(), root))
                    .withHint("it succeeded, but check that the pages it changes are right"));
        }
    }

    private boolean supportsRenderer(Step step, List<String> command, List<String> stamps, Path root)
            throws IOException, UnreadableFileException {
        SupportsAnswer cached = supportsCache.get(command);
        if (cached != null && cached.stamps().equals(stamps)) {
            return cached.supported();
        }
        List<String> supportsCommand =
                Stream.concat(command.stream(), Stream.of("supports", renderer)).toList();
        ExternalCommand.ProcessResult finished = execute(step, supportsCommand, "", root);
        if (!finished.succeeded() && finished.stderr().lines().anyMatch(CRASH_MESSAGE.asMatchPredicate())) {
            throw new UnreadableFileException(
                    "asked whether it supports " + renderer + ", it exited with status " + finished.status(),
                    failureHint(command, finished, root));
        }
        supportsCache.put(command, new SupportsAnswer(stamps, finished.succeeded()));
        return finished.succeeded();
    }

    private ExternalCommand.ProcessResult execute(Step step, List<String> command, String input, Path root)
            throws IOException, UnreadableFileException {
        try {
            ExternalCommand.ProcessResult finished =
                    new ExternalCommand(command, root, environment).run(input, step.timeout(), MAX_OUTPUT_BYTES);
            return switch (finished.termination()) {
                case EXITED -> finished;
                case TIMED_OUT ->
                    throw new UnreadableFileException(
                            "it was stopped after " + step.timeout().toSeconds() + " s",
                            "galley-timeout in its table sets the limit, in seconds");
                case TOO_MUCH_OUTPUT -> throw new UnreadableFileException("it wrote over the limit of 256 MiB", "");
            };
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnreadableFileException("it was interrupted", "");
        }
    }

    private static List<BookItem> parseResponse(String json, List<BookItem> sent) throws UnreadableFileException {
        try {
            return PreprocessorProtocol.readResponse(json, sent);
        } catch (IOException e) {
            throw new UnreadableFileException(
                    "what it wrote is not a book: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                    "standard output is for the book's JSON alone");
        }
    }

    /**
     * The last lines of a program's output, joined into one line. Readers of the preview see the text, so the path of
     * the book's folder is removed.
     */
    private static String quote(Stream<String> printed, Path root) {
        List<String> lines = printed.map(AnsiText::plain)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        String text = String.join(" | ", lines.subList(Math.max(0, lines.size() - MAX_QUOTED_LINES), lines.size()))
                .replace(root + root.getFileSystem().getSeparator(), "");
        return text.length() > MAX_QUOTED_CHARACTERS
                ? "…" + text.substring(text.length() - MAX_QUOTED_CHARACTERS)
                : text;
    }
}
