package dev.galley.nimibook;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.nimibook.convert.ImportContext;
import dev.galley.nimibook.convert.MarkdownEscaper;
import dev.galley.nimibook.nim.ConstantEvaluator;
import dev.galley.nimibook.nim.NimCall;
import dev.galley.nimibook.nim.NimStatement;
import dev.galley.support.FileNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the file that declares a book's contents. Its other statements are settings, or are listed. */
final class TocReader {
    /** The templates that have taken the contents, over nimibook's versions. */
    private static final Set<String> OPENERS = Set.of("initbookwithtoc", "inittoc", "newbookfromtoc", "newtoc");

    private static final Set<String> ROUTINE = Set.of("import", "from", "nimibookcli");
    private static final int LONGEST_PATH = 1024;

    private final Location file;
    private final ConfigConverter config;
    private final Set<Problem> problems;
    private final ConstantEvaluator constants = new ConstantEvaluator(name -> Optional.empty());
    private final List<Entry> entries = new ArrayList<>();

    /**
     * One line of the contents.
     *
     * @param title as Markdown
     * @param path of its source, from {@code srcDir}; empty for a draft
     */
    record Entry(String title, String path, int depth, boolean numbered, Location location) {}

    private TocReader(Location file, ConfigConverter config, Set<Problem> problems) {
        this.file = file;
        this.config = config;
        this.problems = problems;
    }

    static boolean isIn(List<NimStatement> statements) {
        return statements.stream().anyMatch(statement -> opener(statement) >= 0);
    }

    static List<Entry> read(
            List<NimStatement> statements, Location file, ConfigConverter config, Set<Problem> problems) {
        TocReader toc = new TocReader(file, config, problems);
        statements.forEach(toc::top);
        return toc.entries;
    }

    /** The index of the template in {@code var book = initBookWithToc:}, or -1. */
    private static int opener(NimStatement statement) {
        return IntStream.range(1, statement.tokens().size())
                .filter(i -> statement.has(i - 1, "=")
                        && statement.tokens().get(i).isName()
                        && OPENERS.contains(statement.tokens().get(i).value()))
                .findFirst()
                .orElse(-1);
    }

    private void top(NimStatement statement) {
        if (statement.has(0, "when") && statement.has(1, "ismainmodule") && statement.has(2, ":")) {
            statement.after(2).children().forEach(this::declaration);
        } else {
            declaration(statement);
        }
    }

    private void declaration(NimStatement statement) {
        constants.learn(statement);
        int opener = opener(statement);
        Optional<NimCall> call = opener < 0 ? Optional.empty() : NimCall.of(statement.after(opener - 1));
        if (call.isPresent()) {
            List<NimStatement> arguments = call.get().arguments();
            for (int i = 0; i < Math.min(2, arguments.size()); i++) {
                if (!set(i == 0 ? "title" : "srcdir", arguments.get(i))) {
                    config.keep(arguments.get(i).code(), file.atLine(statement.line()));
                }
            }
            list(call.get().block(), "", 0);
        } else if (!isRoutine(statement) && !assign(statement)) {
            config.keep(statement.code(), file.atLine(statement.line()));
        }
    }

    private static boolean isRoutine(NimStatement statement) {
        return statement.tokens().isEmpty()
                || ROUTINE.contains(statement.tokens().get(0).value())
                || statement.has(2, "nimibookcli")
                || statement.has(statement.find("=") + 1, "initbook");
    }

    /** {@code book.title = "…"}, or {@code book.cfg.title = "…"}. */
    private boolean assign(NimStatement statement) {
        int equals = statement.find("=");
        return statement.has(1, ".")
                && statement.has(equals - 2, ".")
                && set(statement.tokens().get(equals - 1).value(), statement.after(equals));
    }

    private boolean set(String name, NimStatement value) {
        return constants.text(value).map(text -> config.set(name, text)).orElse(false);
    }

    private void list(NimStatement block, String folder, int depth) {
        for (NimStatement statement : block.children()) {
            Location location = file.atLine(statement.line());
            if (statement.tokens().isEmpty() || statement.has(0, "discard")) {
                continue;
            }
            if (depth == Limits.MAX_CONTENTS_DEPTH) {
                problems.add(location.error("the contents are nested over the limit of 32 deep"));
            } else if (!NimCall.of(statement)
                    .map(call -> add(call, folder, depth, location))
                    .orElse(false)) {
                problems.add(location.warning("not converted: " + MarkdownEscaper.excerpt(statement.code()))
                        .withHint("only Nim can tell what it lists; it is kept as a draft in SUMMARY.md"));
                entries.add(new Entry(
                        MarkdownEscaper.text("Not converted: " + statement.code()), "", depth, true, location));
            }
        }
    }

    private boolean add(NimCall call, String folder, int depth, Location location) {
        Optional<Map<String, NimStatement>> bound = switch (call.name()) {
            case "entry" -> call.bind(2, "label", "rfile", "numbered");
            case "section" ->
                new NimCall(call.name(), call.arguments(), NimStatement.of(List.of()))
                        .bind(2, "label", "rfile", "numbered");
            // In early versions a draft was a page without a number.
            case "draft" ->
                call.bind(1, "label", "numbered")
                        .filter(arguments -> numbered(arguments, true).isPresent())
                        .or(() -> call.bind(2, "label", "rfile"));
            default -> Optional.empty();
        };
        Map<String, NimStatement> arguments = bound.orElse(Map.of());
        Optional<String> label = Optional.ofNullable(arguments.get("label")).flatMap(constants::text);
        Optional<String> written =
                Optional.ofNullable(arguments.get("rfile")).map(constants::text).orElse(Optional.of(""));
        Optional<Boolean> numbered =
                numbered(arguments, !call.name().equals("draft") || !arguments.containsKey("rfile"));
        if (label.isEmpty()
                || numbered.isEmpty()
                || written.filter(path -> folder.length() + path.length() <= LONGEST_PATH)
                        .isEmpty()) {
            return false;
        }
        String path = folder + written.get().replace('\\', '/');
        String source = path.equals(ImportContext.folder(path))
                ? ""
                : ImportContext.normal(FileNames.extension(path).isEmpty() ? path + ".nim" : path);
        entries.add(new Entry(MarkdownEscaper.fromHtml(label.get()), source, depth, numbered.get(), location));
        if (call.name().equals("section")) {
            list(call.block(), ImportContext.folder(path), depth + 1);
        }
        return true;
    }

    private static Optional<Boolean> numbered(Map<String, NimStatement> arguments, boolean usual) {
        return Optional.ofNullable(arguments.get("numbered"))
                .map(ConstantEvaluator::flag)
                .orElse(Optional.of(usual));
    }
}
