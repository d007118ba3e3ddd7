package dev.galley.run.model;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.support.Durations;
import dev.galley.support.Glob;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A code block that is run, saved as a file, or both.
 *
 * @param lines maps a line of the code, counted from 1, to the place where it was written
 * @param fence the location of the opening fence
 * @param words the fence's attributes that have no value, after those that the book gives every block. Of two
 *     editions, such as {@code edition2021}, the later one holds.
 * @param expected what the block must print, if an {@code expect} fence follows it
 */
public record CodeCell(
        String language,
        String code,
        IntFunction<Location> lines,
        Location fence,
        List<String> words,
        Options options,
        @Nullable ExpectedOutput expected) {
    /** The attributes without a value that {@link #of} reads from a fence. */
    public static final Set<String> FENCE_WORDS = Set.of("run", "fails", "isolated");

    /** The keys of the {@code key=value} attributes that {@link #of} reads from a fence. */
    public static final Set<String> FENCE_KEYS = Set.of("save", "inputs", "timeout", "scope", "fails");

    /** The name of a scope that no other block shares. */
    public static final String OWN_SCOPE = "_";

    /** Under {@code output=table}, a line with only a form feed separates any printed text from the CSV after it. */
    public static final String TABLE_SEPARATOR = "\n\f\n";

    static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(60);

    private static final Pattern FAILURE_NAME_PART =
            Pattern.compile("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+");

    /**
     * What the fence asks for.
     *
     * @param runs false for a block that is only saved
     * @param expectedFailure {@code compile} or the name of an exception; empty if any failure will do
     * @param showsTable whether the output is shown as a table
     * @param save a path in the working folder, or empty
     * @param inputs globs, relative to the page
     * @param scopes the names of the nested scopes that the block runs in, the outermost first
     */
    public record Options(
            boolean runs,
            boolean fails,
            String expectedFailure,
            boolean showsTable,
            boolean isolated,
            String save,
            List<String> inputs,
            Duration timeout,
            List<String> scopes) {}

    /** Whether a fence with these attributes is a cell. */
    public static boolean isMarked(List<String> words, Map<String, String> values) {
        return words.contains("run") || values.containsKey("save");
    }

    /** Reads a fence's attributes. An invalid attribute is reported, and its default is used. */
    public static CodeCell of(
            String language,
            String code,
            IntFunction<Location> lines,
            Location fence,
            List<String> words,
            Map<String, String> values,
            Consumer<Problem> problems) {
        String save = values.containsKey("save") ? parseSavePath(values.get("save"), fence, problems) : "";
        Optional<String> failure =
                Optional.ofNullable(values.get("fails")).flatMap(value -> parseFailure(value, fence, problems));
        Options options = new Options(
                words.contains("run"),
                words.contains("fails") || failure.isPresent(),
                failure.orElse(""),
                "table".equalsIgnoreCase(values.get("output")),
                words.contains("isolated"),
                save,
                values.containsKey("inputs") ? parseInputs(values.get("inputs"), fence, problems) : List.of(),
                timeout(values, fence, problems),
                values.containsKey("scope") ? List.of(values.get("scope").split("/")) : List.of());
        return new CodeCell(language, code, lines, fence, words, options, null);
    }

    public CodeCell expecting(ExpectedOutput output) {
        return new CodeCell(language, code, lines, fence, words, options, output);
    }

    /** An error if the cell has an expected output, and {@code output} differs from it. */
    public Optional<Problem> mismatch(String output) {
        return expected == null ? Optional.empty() : expected.mismatch(output, fence);
    }

    /** The failure that {@code fails=} names: an empty name if it is malformed, and nothing if it is ignored. */
    private static Optional<String> parseFailure(String value, Location fence, Consumer<Problem> problems) {
        String hint = "write fails for any failure, fails=compile, or an exception's name, as in fails=IOException";
        if (value.matches("(?i)true|false|yes|no|on|off")) {
            problems.accept(fence.warning("fails=" + value + " names no failure, and is ignored")
                    .withHint(hint));
            return Optional.empty();
        }
        if (!Stream.of(value.split("\\.|::", -1)).allMatch(FAILURE_NAME_PART.asMatchPredicate())) {
            problems.accept(
                    fence.error("fails=" + value + " must name a failure").withHint(hint));
            return Optional.of("");
        }
        return Optional.of(value);
    }

    private static String parseSavePath(String value, Location fence, Consumer<Problem> problems) {
        String name = value.replace('\\', '/').replaceFirst("^\\./", "");
        if (Stream.of(name.split("/", -1)).anyMatch(part -> part.matches("\\.{0,2}|(?s).*[:\\p{Cntrl}].*"))) {
            problems.accept(fence.error("save=" + value + " must name a file inside the working folder")
                    .withHint("as in save=data/a.csv"));
            return "";
        }
        return name;
    }

    private static List<String> parseInputs(String value, Location fence, Consumer<Problem> problems) {
        List<String> globs = Glob.splitList(value).stream().map(String::strip).toList();
        if (globs.contains("")
                || globs.stream()
                        .flatMap(glob -> Glob.expandBraces(glob).stream())
                        .anyMatch(glob -> glob.matches("/.*|[A-Za-z]:.*"))) {
            problems.accept(fence.error("inputs=" + value + " must name files relative to the page")
                    .withHint("as in inputs=\"data/*.csv,../notes.txt\""));
            return List.of();
        }
        return globs;
    }

    /** The time limit that a fence's {@code timeout=} gives, or else the default. */
    public static Duration timeout(Map<String, String> values, Location fence, Consumer<Problem> problems) {
        String value = values.get("timeout");
        Optional<Duration> timeout = value == null ? Optional.of(DEFAULT_TIMEOUT) : Durations.parse(value);
        if (timeout.isPresent()) {
            return timeout.get();
        }
        problems.accept(fence.error("timeout=" + value + " is not a length of time")
                .withHint("as in timeout=500ms, 120s or 5m"));
        return DEFAULT_TIMEOUT;
    }

    /** The location of a line of the code, or of the fence if the code has no such line, as with 0. */
    Location locationOf(int line) {
        return line >= 1 && line <= code.lines().count() ? lines.apply(line) : fence;
    }
}
