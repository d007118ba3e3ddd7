package dev.galley.page.code;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.markdown.ast.FenceAttributes;
import dev.galley.markdown.include.FileExcerpt;
import dev.galley.markdown.include.FileReference;
import dev.galley.markdown.include.LineMap;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockOptions;
import dev.galley.page.render.PageDefaults;
import dev.galley.page.render.RenderContext;
import dev.galley.run.model.CodeCell;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.Lazy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * The code of a block, from its fence or from the file that it names.
 *
 * @param words those after the fence, the language among them
 * @param file the path as written in {@code file=}, or empty
 * @param plain the code, if it is the block's own and hides nothing; most blocks are never split into lines
 */
public record CodeListing(
        String language,
        List<String> words,
        BlockOptions options,
        String file,
        @Nullable String plain,
        Supplier<List<Line>> split) {
    /** Words that are options, and so neither a language nor a class. */
    public static final Set<String> SWITCHES =
            Stream.concat(Stream.of("linenos"), CodeCell.WORDS.stream()).collect(Collectors.toUnmodifiableSet());

    /**
     * @param number its place in its file or block; hidden lines are not counted in a block
     * @param text without the mark that hides it
     */
    public record Line(int number, String text, boolean hidden, Location location) {}

    public static boolean isCode(Node node) {
        return node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock;
    }

    public static CodeListing of(BlockContext block) {
        RenderContext page = block.page();
        return of(block.node(), page.lines(), page.defaults(), page.reader(), page.problems()::add);
    }

    public static CodeListing of(
            Node node, LineMap map, PageDefaults defaults, TrackedReader reader, Consumer<Problem> problems) {
        FenceAttributes attributes =
                FenceAttributes.parse(node instanceof FencedCodeBlock fence ? fence.getInfo() : "");
        String code =
                node instanceof FencedCodeBlock fence ? fence.getLiteral() : ((IndentedCodeBlock) node).getLiteral();
        BlockOptions options = new BlockOptions(attributes.values(), map.locate(node), problems);
        FileReference file = FileReference.of(options.text("file"));
        String language = attributes.words().stream()
                .filter(word -> !SWITCHES.contains(word))
                .findFirst()
                .orElseGet(() -> FileNames.extension(file.path()));
        HiddenLines hiding = HiddenLines.of(language, options, defaults.blocks());
        Supplier<List<Line>> lines = new Lazy<>(() -> file.path().isEmpty()
                ? written(
                        code,
                        hiding,
                        options,
                        down -> map.locate(node, node instanceof FencedCodeBlock ? down + 1 : down))
                : read(file, hiding, options, reader));
        boolean plain = file.path().isEmpty() && (hiding.prefix().isEmpty() || !code.contains(hiding.prefix()));
        if (!file.path().isEmpty() && !code.isBlank()) {
            problems.accept(options.location()
                    .warning("a block with file= shows that file, and not its own text")
                    .withHint("empty the block, or use title= to name it"));
        }
        return new CodeListing(language, attributes.words(), options, file.path(), plain ? code : null, lines);
    }

    private static List<Line> written(
            String code, HiddenLines hiding, BlockOptions options, IntFunction<Location> origin) {
        List<Line> lines = new ArrayList<>();
        int number = options.isNumber("linenos") ? options.number("linenos", 1) : 1;
        for (String text : code.lines().toList()) {
            Line line = hiding.line(number, text, origin.apply(lines.size()));
            lines.add(line);
            number += line.hidden() ? 0 : 1;
        }
        return lines;
    }

    private static List<Line> read(FileReference file, HiddenLines hiding, BlockOptions options, TrackedReader reader) {
        Location fence = options.location();
        try {
            Path folder = FileNames.parent(reader.resolve(reader.root(), fence.path()));
            FileExcerpt excerpt = FileExcerpt.read(file, folder, fence, reader, options.problems());
            Location source = reader.location(excerpt.file(), 0);
            return excerpt.selected().stream()
                    .mapToObj(i -> hiding.line(i + 1, excerpt.lines().get(i), source.atLine(i + 1)))
                    .toList();
        } catch (UnreadableFileException e) {
            options.problems()
                    .accept(e.at(fence, "cannot show " + file).withKind(Problem.Kind.BROKEN_INCLUDE, file.toString()));
            return List.of();
        }
    }

    public List<Line> lines() {
        return split.get();
    }

    public boolean hidesLines() {
        return plain == null && lines().stream().anyMatch(Line::hidden);
    }

    /** Every line, hidden or not. */
    public String code() {
        return plain != null
                ? plain
                : lines().stream().map(line -> line.text() + "\n").collect(Collectors.joining());
    }

    /** Its own title, else the name of the file that it shows or saves; empty if it has none. */
    public String title() {
        return options.values().getOrDefault("title", file.isEmpty() ? options.text("save") : file);
    }
}
