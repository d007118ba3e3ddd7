package dev.galley.preprocess;

import dev.galley.book.Book;
import dev.galley.book.PreprocessorSettings;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.process.ExternalCommand;
import dev.galley.run.ansi.AnsiText;
import dev.galley.source.TrackedReader;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Starts preprocessors, in the book's folder and without a shell. */
public final class PreprocessorLauncher {
    private static final int OUTPUT_BYTES = 256 << 20;
    private static final int QUOTED_LINES = 10;

    /** Most preprocessors log their progress to standard error, and note that they were built for another mdBook. */
    private static final Pattern WARNING = Pattern.compile("(?i)^(?!.*built against).*\\b(?:warn|warning|error)\\b");

    private final Map<String, String> environment;

    /** What each answered to {@code supports}, and the state of its files when it did. */
    private final Map<List<String>, Support> asked = new ConcurrentHashMap<>();

    private record Support(List<String> stamps, boolean html) {}

    public PreprocessorLauncher(Map<String, String> environment) {
        this.environment = environment;
    }

    /** The items as {@code step} returns them; unchanged if it is optional and missing, or has nothing to do for HTML. */
    List<BookItem> run(
            PreprocessorSettings.Step step,
            Book book,
            List<BookItem> items,
            TrackedReader reader,
            Consumer<Problem> warnings)
            throws UnreadableFileException {
        List<String> words = ExternalCommand.split(step.command());
        if (words.isEmpty()) {
            throw new UnreadableFileException("its command is empty", "");
        }
        List<String> stamps = stamps(words, reader);
        try {
            if (!step.supportsHtml() && !supportsHtml(step, words, stamps, book.root())) {
                return items;
            }
            ExternalCommand.Finished finished =
                    start(step, words, PreprocessorProtocol.request(book, step.name(), items), book.root());
            if (!finished.succeeded()) {
                throw new UnreadableFileException(
                        "it exited with status " + finished.status(),
                        quote(finished.err().lines(), book.root()));
            }
            String warned = quote(finished.err().lines().filter(WARNING.asPredicate()), book.root());
            if (!warned.isEmpty()) {
                warnings.accept(step.location().warning("the preprocessor " + step.name() + " says: " + warned));
            }
            return answer(finished.out(), items);
        } catch (NoSuchFileException e) {
            if (!step.optional()) {
                throw new UnreadableFileException(
                        words.get(0) + " is not installed", "install it, or set optional = true");
            }
            warnings.accept(step.location()
                    .warning("the optional preprocessor " + step.name() + " was not run: " + words.get(0)
                            + " is not installed")
                    .withKind(Problem.Kind.NOT_RUN));
            return items;
        } catch (IOException e) {
            throw new UnreadableFileException("it could not be started: " + UnreadableFileException.reason(e), "");
        }
    }

    /** Any word may name a script of the book's, and an edit to that should run it again. */
    private static List<String> stamps(List<String> words, TrackedReader reader) throws UnreadableFileException {
        List<String> stamps = new ArrayList<>();
        for (String word : words) {
            boolean couldBeFile =
                    word.length() < 256 && word.chars().noneMatch(c -> c < ' ' || "*?\"<>|:".indexOf(c) >= 0);
            stamps.add(couldBeFile ? reader.stamp(reader.resolve(reader.root(), word)) : "");
        }
        return stamps;
    }

    private boolean supportsHtml(PreprocessorSettings.Step step, List<String> words, List<String> stamps, Path root)
            throws IOException, UnreadableFileException {
        Support known = asked.get(words);
        if (known != null && known.stamps().equals(stamps)) {
            return known.html();
        }
        List<String> question =
                Stream.concat(words.stream(), Stream.of("supports", "html")).toList();
        ExternalCommand.Finished finished = start(step, question, "", root);
        // A script that is missing or crashes exits as one that declines does, and only its complaint tells them apart.
        if (!finished.succeeded()
                && finished.err().lines().anyMatch(line -> line.matches("(?i).*(error|no such file).*"))) {
            throw new UnreadableFileException(
                    "asked whether it supports html, it exited with status " + finished.status(),
                    quote(finished.err().lines(), root));
        }
        asked.put(words, new Support(stamps, finished.succeeded()));
        return finished.succeeded();
    }

    private ExternalCommand.Finished start(PreprocessorSettings.Step step, List<String> words, String input, Path root)
            throws IOException, UnreadableFileException {
        try {
            ExternalCommand.Finished finished =
                    new ExternalCommand(words, root, environment).run(input, step.timeout(), OUTPUT_BYTES);
            return switch (finished.ending()) {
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

    private static List<BookItem> answer(String json, List<BookItem> sent) throws UnreadableFileException {
        try {
            return PreprocessorProtocol.answer(json, sent);
        } catch (IOException e) {
            throw new UnreadableFileException(
                    "what it wrote is not a book: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                    "standard output is for the book's JSON alone");
        }
    }

    /** The last few lines, as one. They reach readers of the preview, so the book's place on disk is left out. */
    private static String quote(Stream<String> printed, Path root) {
        List<String> lines = printed.map(AnsiText::plain)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        String text = String.join(" | ", lines.subList(Math.max(0, lines.size() - QUOTED_LINES), lines.size()))
                .replace(root + root.getFileSystem().getSeparator(), "");
        return text.length() > 2000 ? "…" + text.substring(text.length() - 2000) : text;
    }
}
