package dev.galley.run.nim;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.run.program.EmittedBlock;
import dev.galley.run.program.EmittedPage;
import dev.galley.run.program.TocEntry;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The file {@code page.json}, which {@code nbSave} writes. */
record PageJson(JsonObject json, ProgramPaths paths, BookMirror mirror) {
    EmittedPage page() {
        return new EmittedPage(
                paths.withoutBookPaths(text(json, "title")),
                json.flag("latex"),
                json.flag("mathJax"),
                json.objects("blocks").map(this::block).toList(),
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

    private EmittedBlock block(JsonObject block) {
        EmittedBlock.Kind kind = constant(EmittedBlock.Kind.HTML, block.text("kind"));
        String text = switch (kind) {
            case MARKDOWN, HTML, CODE -> paths.withoutBookPaths(text(block, "text"));
            case OUTPUT, SCRIPT -> paths.withoutLocalPaths(text(block, "text"));
        };
        return new EmittedBlock(
                kind, text, block.text("language"), paths.withoutLocalPaths(text(block, "title")), location(block));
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
