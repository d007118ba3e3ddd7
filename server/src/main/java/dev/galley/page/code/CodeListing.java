package dev.galley.page.code;

import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.markdown.ast.FenceAttributes;
import dev.galley.markdown.include.FileExcerpt;
import dev.galley.markdown.include.FileReference;
import dev.galley.page.model.CodeBlockSource;
import dev.galley.page.render.BlockOptions;
import dev.galley.page.render.RenderContext;
import dev.galley.run.model.CodeCell;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.Lazy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * The code of a block, from its fence or from the file that it names.
 *
 * @param words the attributes of the fence that have no value, including the language
 * @param file the path as written in {@code file=}, or empty
 * @param verbatimCode the code if it comes from the fence and has no hidden lines, and otherwise null. Most blocks are
 *     shown from this text, and are never split into lines.
 */
public record CodeListing(
        String language,
        List<String> words,
        BlockOptions options,
        String file,
        @Nullable String verbatimCode,
        Supplier<List<Line>> lazyLines) {
    /** The words of a fence that are options, and so are neither a language nor a class. */
    public static final Set<String> FLAGS =
            Stream.concat(Stream.of("linenos"), CodeCell.FENCE_WORDS.stream()).collect(Collectors.toUnmodifiableSet());

    /**
     * One line of code.
     *
     * @param number the line's number in its file or block. Within a block, hidden lines are not counted.
     * @param text the line without the prefix that hides it
     */
    public record Line(int number, String text, boolean hidden, Location location) {}

    /** Parses a fenced, indented or literal code block, and reports the problems of its attributes. */
    public static CodeListing parse(Node node, RenderContext page) {
        if (node instanceof LiteralCodeNode literal) {
            Location location = page.lines().locate(node);
            BlockOptions options = new BlockOptions(
                    literal.title().isEmpty() ? Map.of() : Map.of("title", literal.title()),
                    location,
                    page.problems()::add);
            Supplier<List<Line>> lines =
                    new Lazy<>(() -> splitLines(literal.code(), HiddenLines.NONE, options, line -> location));
            return new CodeListing(literal.language(), List.of(), options, "", literal.code(), lines);
        }
        return parse(
                CodeBlockSource.of(node, page.lines()), page.defaults().blocks(), page.reader(), page.problems()::add);
    }

    static CodeListing parse(
            CodeBlockSource source, Settings.Blocks defaults, TrackedReader reader, Consumer<Problem> problems) {
        return parse(source, (language, options) -> HiddenLines.of(language, options, defaults), reader, problems);
    }

    /** Parses a block that holds output, in which no prefix hides a line. */
    static CodeListing parseOutput(CodeBlockSource source, TrackedReader reader, Consumer<Problem> problems) {
        return parse(source, (language, options) -> HiddenLines.NONE, reader, problems);
    }

    /**
     * Parses a block for rustdoc. The lines keep the {@code #} that hides them, which rustdoc removes itself, and lose
     * any other such prefix.
     */
    public static CodeListing parseForRustdoc(
            CodeBlockSource source, Settings.Blocks defaults, TrackedReader reader, Consumer<Problem> problems) {
        return parse(
                source,
                (language, options) -> {
                    HiddenLines hidden = HiddenLines.of("rust", options, defaults);
                    return hidden.rust() ? HiddenLines.NONE : hidden;
                },
                reader,
                problems);
    }

    private static CodeListing parse(
            CodeBlockSource source,
            BiFunction<String, BlockOptions, HiddenLines> hiddenLinesOf,
            TrackedReader reader,
            Consumer<Problem> problems) {
        FenceAttributes attributes = FenceAttributes.parse(source.info());
        String code = source.text();
        BlockOptions options = new BlockOptions(attributes.values(), source.location(), problems);
        FileReference file = FileReference.of(options.text("file"));
        String language = attributes.words().stream()
                .filter(word -> !FLAGS.contains(word))
                .findFirst()
                .orElseGet(() -> FileNames.extension(file.path()));
        HiddenLines hiddenLines = hiddenLinesOf.apply(language, options);
        Supplier<List<Line>> lines = new Lazy<>(() -> file.path().isEmpty()
                ? splitLines(code, hiddenLines, options, source::locate)
                : readLines(file, hiddenLines, options, reader));
        boolean verbatim =
                file.path().isEmpty() && (hiddenLines.prefix().isEmpty() || !code.contains(hiddenLines.prefix()));
        if (!file.path().isEmpty() && !code.isBlank()) {
            problems.accept(options.location()
                    .warning("a block with file= shows that file, and not its own text")
                    .withHint("empty the block, or use title= to name it"));
        }
        return new CodeListing(language, attributes.words(), options, file.path(), verbatim ? code : null, lines);
    }

    private static List<Line> splitLines(
            String code, HiddenLines hiddenLines, BlockOptions options, IntFunction<Location> origin) {
        List<Line> lines = new ArrayList<>();
        int number = options.isNumber("linenos") ? options.number("linenos", 1) : 1;
        for (String text : code.lines().toList()) {
            Line line = hiddenLines.line(number, text, origin.apply(lines.size()));
            lines.add(line);
            number += line.hidden() ? 0 : 1;
        }
        return lines;
    }

    private static List<Line> readLines(
            FileReference file, HiddenLines hiddenLines, BlockOptions options, TrackedReader reader) {
        Location fence = options.location();
        try {
            Path folder = FileNames.parent(reader.resolve(reader.root(), fence.path()));
            FileExcerpt excerpt = FileExcerpt.read(file, folder, fence, reader, options.problems());
            Location source = reader.location(excerpt.file(), 0);
            return excerpt.selected()
                    .mapToObj(i -> hiddenLines.line(i + 1, excerpt.lines().get(i), source.atLine(i + 1)))
                    .toList();
        } catch (UnreadableFileException e) {
            options.problems()
                    .accept(e.at(fence, "cannot show " + file).withKind(Problem.Kind.BROKEN_INCLUDE, file.toString()));
            return List.of();
        }
    }

    /** This listing as if its fence said {@code title=""}, which turns off any title. */
    public CodeListing withoutTitle() {
        Map<String, String> values = new LinkedHashMap<>(options.values());
        values.put("title", "");
        return new CodeListing(
                language,
                words,
                new BlockOptions(values, options.location(), options.problems()),
                file,
                verbatimCode,
                lazyLines);
    }

    /** The lines of the code. The first call reads the file that {@code file=} names, and reports if that fails. */
    public List<Line> lines() {
        return lazyLines.get();
    }

    public boolean hidesLines() {
        return verbatimCode == null && lines().stream().anyMatch(Line::hidden);
    }

    /** The whole code, including hidden lines. */
    public String code() {
        return verbatimCode != null
                ? verbatimCode
                : lines().stream().map(line -> line.text() + "\n").collect(Collectors.joining());
    }

    /** The block's {@code title=}, or else the name of the file that the block shows or saves, or else empty. */
    public String title() {
        return options.values().getOrDefault("title", file.isEmpty() ? options.text("save") : file);
    }
}
