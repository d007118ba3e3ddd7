package dev.galley.run.nim;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.run.program.EmittedBlock;
import dev.galley.run.program.EmittedPage;
import dev.galley.run.program.TocEntry;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The file {@code page.json}, which {@code nbSave} writes. */
record PageJson(JsonObject json, ProgramPaths paths, BookMirror mirror) {
    /**
     * The page without this machine's paths. A path that the author has written in one of the inputs is meant to be read,
     * and stays.
     */
    EmittedPage page(Set<Path> inputs) {
        Map<Pattern, Boolean> isWritten = new HashMap<>();
        UnaryOperator<String> portable = text -> paths.withoutLocalPaths(
                mirror.withOriginalPaths(text),
                folder -> isWritten.computeIfAbsent(folder, key -> BookSources.anyHolds(inputs, key)));
        return new EmittedPage(
                portable.apply(json.text("title")),
                json.flag("latex"),
                json.flag("mathJax"),
                json.objects("blocks").map(block -> block(block, portable)).toList(),
                json.objects("contents").map(this::entry).toList());
    }

    List<Problem> problems() {
        return json.objects("problems")
                .map(problem -> new Problem(
                        constant(Problem.Severity.ERROR, problem.text("severity")),
                        location(problem),
                        paths.withoutLocalPaths(text(problem, "message")),
                        paths.withoutLocalPaths(text(problem, "hint"))))
                .distinct()
                .toList();
    }

    boolean readsBook() {
        return json.flag("readsBook");
    }

    /** The files that {@code nim js} has read. */
    List<Path> inputs() {
        return json.strings("inputs").stream()
                .flatMap(file -> ProgramPaths.resolve(paths.root(), file).stream())
                .map(mirror::original)
                .toList();
    }

    private EmittedBlock block(JsonObject block, UnaryOperator<String> portable) {
        return new EmittedBlock(
                constant(EmittedBlock.Kind.HTML, block.text("kind")),
                portable.apply(block.text("text")),
                block.text("language"),
                portable.apply(block.text("title")),
                location(block));
    }

    private TocEntry entry(JsonObject entry) {
        return new TocEntry(
                entry.text("title"),
                entry.text("path"),
                entry.number("depth"),
                entry.flag("numbered"),
                location(entry));
    }

    private String text(JsonObject object, String key) {
        return mirror.withOriginalPaths(object.text(key));
    }

    private Location location(JsonObject object) {
        return paths.locationInBook(text(object, "file"), object.number("line")).orElse(paths.wholePage());
    }

    private static <E extends Enum<E>> E constant(E defaultValue, String name) {
        return Stream.of(defaultValue.getDeclaringClass().getEnumConstants())
                .filter(constant -> constant.name().equalsIgnoreCase(name))
                .findFirst()
                .orElse(defaultValue);
    }
}
