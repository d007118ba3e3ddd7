package dev.galley.nimibook;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.format.mdbook.MdBookFormat;
import dev.galley.format.nimibook.syntax.ConstantEvaluator;
import dev.galley.format.nimibook.syntax.NimCall;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.nimibook.output.Excerpts;
import dev.galley.nimibook.output.MarkdownEscaper;
import dev.galley.nimibook.output.RelativePaths;
import dev.galley.support.FileNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads the Nim file that declares a book's table of contents. The file's other statements are passed on as settings,
 * or reported as not converted.
 */
final class TocReader {
    /** The templates with which nimibook's versions declare the contents, by their normalized names. */
    private static final Set<String> TOC_TEMPLATES = Set.of("initbookwithtoc", "inittoc", "newbookfromtoc", "newtoc");

    private static final Set<String> BOILERPLATE_WORDS = Set.of("import", "from", "nimibookcli");
    private static final int MAX_PATH_LENGTH = 1024;

    private final Location file;
    private final ConfigConverter config;
    private final Set<Problem> problems;
    private final ConstantEvaluator constants = new ConstantEvaluator(name -> Optional.empty());
    private final List<TocEntry> entries = new ArrayList<>();

    /**
     * One entry of the table of contents.
     *
     * @param title as Markdown
     * @param path the page's source file, relative to {@code srcDir}; empty for a draft
     */
    record TocEntry(String title, String path, int depth, boolean numbered, Location location) {}

    private TocReader(Location file, ConfigConverter config, Set<Problem> problems) {
        this.file = file;
        this.config = config;
        this.problems = problems;
    }

    static boolean declaresToc(List<NimStatement> statements) {
        return statements.stream().anyMatch(statement -> tocTemplateIndex(statement) >= 0);
    }

    static List<TocEntry> read(
            List<NimStatement> statements, Location file, ConfigConverter config, Set<Problem> problems) {
        TocReader toc = new TocReader(file, config, problems);
        statements.forEach(toc::readTopLevel);
        return toc.entries;
    }

    /** The token index of the template's name in a statement like {@code var book = initBookWithToc:}, or -1. */
    private static int tocTemplateIndex(NimStatement statement) {
        return IntStream.range(1, statement.tokens().size())
                .filter(i -> statement.has(i - 1, "=")
                        && statement.tokens().get(i).isName()
                        && TOC_TEMPLATES.contains(statement.tokens().get(i).value()))
                .findFirst()
                .orElse(-1);
    }

    private void readTopLevel(NimStatement statement) {
        if (statement.has(0, "when") && statement.has(1, "ismainmodule") && statement.has(2, ":")) {
            statement.after(2).children().forEach(this::readStatement);
        } else {
            readStatement(statement);
        }
    }

    private void readStatement(NimStatement statement) {
        constants.recordConstants(statement);
        int templateIndex = tocTemplateIndex(statement);
        Optional<NimCall> call = templateIndex < 0 ? Optional.empty() : NimCall.of(statement.after(templateIndex - 1));
        if (call.isPresent()) {
            List<NimStatement> arguments = call.get().arguments();
            for (int i = 0; i < Math.min(2, arguments.size()); i++) {
                if (!applySetting(i == 0 ? "title" : "srcdir", arguments.get(i))) {
                    config.keepAsComment(arguments.get(i).code(), file.atLine(statement.line()));
                }
            }
            readEntries(call.get().block(), "", 0);
        } else if (!isBoilerplate(statement) && !readAssignment(statement)) {
            config.keepAsComment(statement.code(), file.atLine(statement.line()));
        }
    }

    private static boolean isBoilerplate(NimStatement statement) {
        return statement.tokens().isEmpty()
                || BOILERPLATE_WORDS.contains(statement.tokens().get(0).value())
                || statement.has(2, "nimibookcli")
                || statement.has(statement.indexOf("=") + 1, "initbook");
    }

    /**
     * Applies {@code book.title = "…"} or {@code book.cfg.title = "…"}. Returns false for any other statement, and for
     * a setting that cannot be converted.
     */
    private boolean readAssignment(NimStatement statement) {
        int equals = statement.indexOf("=");
        return statement.has(1, ".")
                && statement.has(equals - 2, ".")
                && applySetting(statement.tokens().get(equals - 1).value(), statement.after(equals));
    }

    private boolean applySetting(String name, NimStatement value) {
        return constants
                .evaluateString(value)
                .map(text -> config.set(name, text))
                .orElse(false);
    }

    private void readEntries(NimStatement block, String folder, int depth) {
        for (NimStatement statement : block.children()) {
            Location location = file.atLine(statement.line());
            if (statement.tokens().isEmpty() || statement.has(0, "discard")) {
                continue;
            }
            if (depth == Limits.MAX_CONTENTS_DEPTH) {
                problems.add(location.error("the contents are nested over the limit of 32 deep"));
            } else if (!NimCall.of(statement)
                    .map(call -> addEntry(call, folder, depth, location))
                    .orElse(false)) {
                problems.add(location.warning("not converted: " + Excerpts.ofCode(statement.code()))
                        .withHint("only Nim can tell what it lists; it is kept as a draft in "
                                + MdBookFormat.SUMMARY_FILE));
                entries.add(new TocEntry(
                        MarkdownEscaper.text("Not converted: " + statement.code()), "", depth, true, location));
            }
        }
    }

    /** Adds an entry, section or draft. Returns false if the call is none of these, or its arguments are unknown. */
    private boolean addEntry(NimCall call, String folder, int depth, Location location) {
        Optional<Map<String, NimStatement>> bound = switch (call.name()) {
            case "entry" -> call.bind(2, "label", "rfile", "numbered");
            case "section" ->
                new NimCall(call.name(), call.arguments(), NimStatement.of(List.of()))
                        .bind(2, "label", "rfile", "numbered");
            // In early versions of nimibook, a draft was a page without a number.
            case "draft" ->
                call.bind(1, "label", "numbered")
                        .filter(arguments -> numbered(arguments, true).isPresent())
                        .or(() -> call.bind(2, "label", "rfile"));
            default -> Optional.empty();
        };
        Map<String, NimStatement> arguments = bound.orElse(Map.of());
        Optional<String> label = Optional.ofNullable(arguments.get("label")).flatMap(constants::evaluateString);
        Optional<String> relativePath = Optional.ofNullable(arguments.get("rfile"))
                .map(constants::evaluateString)
                .orElse(Optional.of(""));
        Optional<Boolean> numbered =
                numbered(arguments, !call.name().equals("draft") || !arguments.containsKey("rfile"));
        if (label.isEmpty()
                || numbered.isEmpty()
                || relativePath
                        .filter(path -> folder.length() + path.length() <= MAX_PATH_LENGTH)
                        .isEmpty()) {
            return false;
        }
        String path = folder + relativePath.get().replace('\\', '/');
        String source = path.equals(RelativePaths.folder(path))
                ? ""
                : RelativePaths.normalize(FileNames.extension(path).isEmpty() ? path + ".nim" : path);
        entries.add(new TocEntry(MarkdownEscaper.fromHtml(label.get()), source, depth, numbered.get(), location));
        if (call.name().equals("section")) {
            readEntries(call.block(), RelativePaths.folder(path), depth + 1);
        }
        return true;
    }

    private static Optional<Boolean> numbered(Map<String, NimStatement> arguments, boolean defaultValue) {
        return Optional.ofNullable(arguments.get("numbered"))
                .map(ConstantEvaluator::evaluateBoolean)
                .orElse(Optional.of(defaultValue));
    }
}
