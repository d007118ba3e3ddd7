package dev.galley.format.nimibook;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.format.nimibook.syntax.ConstantEvaluator;
import dev.galley.format.nimibook.syntax.NimCall;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.run.program.TocEntry;
import dev.galley.support.FileNames;
import dev.galley.support.RelativePaths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the Nim file that declares a book's table of contents, without running it. */
public final class TocReader {
    /** The templates with which nimibook's versions declare the contents, by their normalized names. */
    static final Set<String> TOC_TEMPLATES = Set.of("initbookwithtoc", "inittoc", "newbookfromtoc", "newtoc");

    static final String CLI_PROCEDURE = "nimibookcli";

    /** The procedures of nimibook that take a book and leave its contents as they are. */
    private static final Set<String> COMMANDS =
            Set.of(CLI_PROCEDURE, "init", "build", "dump", "check", "clean", "update", "showtoc", "rendertoc");

    private static final Set<String> OTHER_FIELDS = Set.of("cfg", "nbcfg", "keep", "themeoption");
    private static final Set<String> DEFINITION_WORDS =
            Set.of("const", "let", "var", "type", "proc", "func", "iterator", "template", "macro");
    private static final int MAX_PATH_LENGTH = 1024;

    private final Location file;
    private final NimibookConfig config;
    private final Collection<Problem> problems;
    private final ConstantEvaluator constants = new ConstantEvaluator(name -> Optional.empty());
    private final List<TocEntry> entries = new ArrayList<>();
    private final List<Toc.Unknown> unknown = new ArrayList<>();

    /** The statements that concern neither the settings nor the contents. */
    private final List<NimStatement> otherStatements = new ArrayList<>();

    /** The variables that hold the book or its contents. */
    private final Set<String> bookNames = new HashSet<>();

    private boolean declared;

    /**
     * The contents as far as they can be read.
     *
     * @param unknown the statements that may list further chapters, or change those that are listed
     */
    public record Toc(List<TocEntry> entries, List<Unknown> unknown) {
        /** A statement that only Nim can evaluate. */
        public record Unknown(String code, Location location) {}
    }

    private TocReader(Location file, NimibookConfig config, Collection<Problem> problems) {
        this.file = file;
        this.config = config;
        this.problems = problems;
    }

    /** Reads the contents, and passes the settings that the file assigns on to {@code config}. */
    public static Toc read(
            List<NimStatement> statements, Location file, NimibookConfig config, Collection<Problem> problems) {
        TocReader toc = new TocReader(file, config, problems);
        statements.forEach(toc::readTopLevel);
        if (!toc.declared && toc.unknown.isEmpty()) {
            // The contents come from a module that this file imports.
            statements.stream()
                    .filter(statement -> statement.mentions(CLI_PROCEDURE))
                    .findFirst()
                    .ifPresent(statement -> toc.addUnknown(statement));
        }
        // A file with unknown statements is run, and then all of its statements take effect.
        if (toc.unknown.isEmpty()) {
            toc.otherStatements.forEach(statement -> config.ignore(
                    statement.code(),
                    file.atLine(statement.line()),
                    "it takes only the settings and the contents from this file"));
        }
        return new Toc(toc.entries, toc.unknown);
    }

    static boolean mentionsTemplate(NimStatement statement) {
        return TOC_TEMPLATES.stream().anyMatch(statement::mentions);
    }

    private void readTopLevel(NimStatement statement) {
        boolean isMain = statement.has(0, "when") && statement.has(1, "ismainmodule") && statement.has(2, ":");
        if (isMain) {
            statement.after(2).children().forEach(this::readStatement);
        } else {
            readStatement(statement);
        }
    }

    private void readStatement(NimStatement statement) {
        if (statement.tokens().isEmpty() || statement.has(0, "import") || statement.has(0, "from")) {
            return;
        }
        constants.recordConstants(statement);
        if (readDeclaration(statement) || readAssignment(statement)) {
            return;
        }
        if (statement.has(0, "include") || mentionsTemplate(statement) || mayChangeContents(statement)) {
            addUnknown(statement);
        } else if (!isCommand(statement) && DEFINITION_WORDS.stream().noneMatch(word -> statement.has(0, word))) {
            otherStatements.add(statement);
        }
    }

    /** Reads {@code var book = initBookWithToc:}, {@code var book = initBook()} or {@code book.toc = initToc:}. */
    private boolean readDeclaration(NimStatement statement) {
        int equals = statement.indexOf("=");
        boolean isVariable = statement.has(0, "var") || statement.has(0, "let");
        if (equals < 2 || !(isVariable || (equals == 3 && statement.has(2, "toc")))) {
            return false;
        }
        NimCall call = NimCall.of(statement.after(equals)).orElse(null);
        boolean hasContents = call != null && TOC_TEMPLATES.contains(call.name()) && !declared;
        if (call == null || !(hasContents || call.name().equals("initbook"))) {
            return false;
        }
        bookNames.add(statement.tokens().get(isVariable ? 1 : 0).value());
        declared |= hasContents;
        Location location = file.atLine(statement.line());
        List<NimStatement> arguments = call.arguments();
        for (int i = 0; i < Math.min(2, arguments.size()); i++) {
            assign(
                    i == 0 ? "title" : "srcdir",
                    arguments.get(i),
                    arguments.get(i).code(),
                    location);
        }
        readEntries(call.block(), "", 0);
        return true;
    }

    /** Reads {@code book.title = "…"} or {@code book.cfg.title = "…"}. Returns false for any other statement. */
    private boolean readAssignment(NimStatement statement) {
        int equals = statement.indexOf("=");
        boolean isSetting = (equals == 3 || equals == 5)
                && statement.has(1, ".")
                && statement.has(equals - 2, ".")
                && !statement.has(2, "toc")
                && (bookNames.isEmpty() || bookNames.contains(valueAt(statement.tokens(), 0)));
        if (isSetting) {
            String name = statement.tokens().get(equals - 1).value();
            assign(name, statement.after(equals), statement.code(), file.atLine(statement.line()));
        }
        return isSetting;
    }

    private void assign(String name, NimStatement value, String code, Location location) {
        Optional<String> text = constants.evaluateString(value);
        if (text.isPresent()) {
            config.set(name, text.get(), code, location);
        } else {
            config.ignore(code, location, NimibookConfig.isSetting(name) ? "give the value as text in quotes" : "");
        }
    }

    /** Whether a statement uses the book other than for a setting or for one of nimibook's commands. */
    private boolean mayChangeContents(NimStatement statement) {
        List<NimToken> tokens = statement.tokens();
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).isName() && bookNames.contains(tokens.get(i).value())) {
                String field = statement.has(i + 1, ".") ? valueAt(tokens, i + 2) : "";
                String callee = valueAt(tokens, statement.has(i - 1, "(") ? i - 2 : i - 1);
                boolean isHarmless = field.isEmpty()
                        ? COMMANDS.contains(callee)
                        : COMMANDS.contains(field) || OTHER_FIELDS.contains(field) || NimibookConfig.isSetting(field);
                if (!isHarmless) {
                    return true;
                }
            }
        }
        return false;
    }

    private static String valueAt(List<NimToken> tokens, int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).value() : "";
    }

    private static boolean isCommand(NimStatement statement) {
        return COMMANDS.stream().anyMatch(command -> statement.has(0, command) || statement.has(2, command));
    }

    private void addUnknown(NimStatement statement) {
        unknown.add(new Toc.Unknown(statement.code(), file.atLine(statement.line())));
    }

    private void readEntries(NimStatement block, String folder, int depth) {
        for (NimStatement statement : block.children()) {
            if (statement.tokens().isEmpty() || statement.has(0, "discard")) {
                continue;
            }
            Location location = file.atLine(statement.line());
            if (depth == Limits.MAX_CONTENTS_DEPTH) {
                problems.add(location.error("the contents are nested over the limit of 32 deep"));
            } else if (!NimCall.of(statement)
                    .map(call -> addEntry(call, folder, depth, location))
                    .orElse(false)) {
                addUnknown(statement);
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
        entries.add(new TocEntry(label.get(), source, depth, numbered.get(), location));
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
