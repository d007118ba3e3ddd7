package dev.galley.nimibook.convert;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import dev.galley.nimibook.convert.ChapterBuilder.Hide;
import dev.galley.nimibook.nim.ConstantEvaluator;
import dev.galley.nimibook.nim.NimCall;
import dev.galley.nimibook.nim.NimImport;
import dev.galley.nimibook.nim.NimStatement;
import dev.galley.nimibook.nim.NimSyntaxException;
import dev.galley.nimibook.nim.NimToken;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Converts one nimib document, statement by statement. What it cannot convert stays in view, and is listed. */
public final class PageConverter {
    private static final Set<String> FRAME = Set.of("nbusenimibook", "nbsave", "nbinitpython");

    private final Path file;
    private final String folder;
    private final CodeInputCopier inputs;
    private final NameScope scope;
    private final ImportContext project;
    private final ConstantEvaluator constants;
    private final ChapterBuilder chapter = new ChapterBuilder();
    private final FileBlockConverter files;
    private final WrapperStatements wrappers = new WrapperStatements();

    /** @param folder where {@code file} is, as seen from the page that imports it; empty for the page itself */
    public PageConverter(Path file, String folder, CodeInputCopier inputs, NameScope scope) {
        this.file = file;
        this.folder = folder;
        this.inputs = inputs;
        this.scope = scope;
        this.project = inputs.assets().project();
        this.constants = new ConstantEvaluator(name -> inputs.text(name, at(0)));
        this.files = new FileBlockConverter(chapter, inputs, constants, scope);
    }

    public ChapterBuilder chapter(String nim) {
        try {
            List<NimStatement> statements = NimStatement.parse(nim);
            wrappers.read(statements);
            convert(statements, 0);
        } catch (NimSyntaxException e) {
            project.problems().add(e.in(at(0)).withHint("the page shows its source"));
            show(nim, at(0));
        }
        List<String> prelude = files.prelude();
        if (!prelude.isEmpty()) {
            chapter.prelude(String.join("\n", prelude));
        }
        return chapter;
    }

    /** The file as a module that needs no nimib. */
    String module(String nim) {
        String program = chapter(nim).program();
        return nim.contains("nimib") ? program : nim;
    }

    private void convert(List<NimStatement> statements, int depth) {
        for (NimStatement statement : statements) {
            Optional<NimImport> imports = NimImport.of(statement);
            Optional<NimCall> call = NimCall.of(statement);
            if (statement.tokens().isEmpty()) {
                chapter.comment(statement.code());
            } else if (imports.isPresent()) {
                imports(imports.get());
            } else if (WrapperStatements.isAlias(statement)) {
                scope.alias(statement.tokens().get(1).value());
                chapter.comment(statement.code());
            } else if (!setting(statement) && !(call.isPresent() && block(call.get(), statement, depth))) {
                loose(statement);
            }
        }
    }

    private void imports(NimImport imports) {
        imports.nimibNames().forEach(scope::lose);
        List<String> needed = inputs.of(imports.statement(), file, folder, scope);
        String others = imports.withoutNimib();
        if (!others.isEmpty()) {
            chapter.loose(others, needed);
        }
    }

    private boolean setting(NimStatement statement) {
        Optional<String> title = assigned(statement, "nb", ".", "title");
        title.ifPresent(chapter::title);
        return title.isPresent()
                || assigned(statement, "nb", ".", "blk", ".", "code")
                        .map(chapter::replaceCode)
                        .orElse(false);
    }

    /** The text that {@code statement} assigns to {@code target}, if it does and the text is known. */
    private Optional<String> assigned(NimStatement statement, String... target) {
        boolean matches = statement.has(target.length, "=")
                && IntStream.range(0, target.length).allMatch(i -> statement.has(i, target[i]));
        return matches ? constants.text(statement.after(target.length)) : Optional.empty();
    }

    /** False if it is not one of nimib's blocks in a form that is known. */
    private boolean block(NimCall call, NimStatement statement, int depth) {
        Location location = at(statement.line());
        String name =
                call.name().equals("nb.uselatex") ? "uselatex" : call.name().replace(".", "");
        return switch (scope.isAlias(name) ? "nbcodeinblock" : name) {
            case "nbcode" -> code(call, statement, "nim run", Hide.NOTHING);
            case "nbcodeinblock" -> code(call, statement, "nim run isolated", Hide.NOTHING);
            case "nbcapture" -> code(call, statement, "nim run", Hide.CODE);
            case "nbcodeskip" -> quote(call);
            case "nbfile" -> files.file(call, location);
            case "nimibcode" -> depth < Limits.MAX_CONTENTS_DEPTH && quote(call) && inside(call, depth);
            case "when" -> WrapperStatements.isMain(statement) && unwrap(call, depth);
            case "block" ->
                scoped(call, statement) || (wrappers.isNeedless(call.block(), scope) && unwrap(call, depth));
            case "nbtext" ->
                (paragraphs(call, statement, depth) || simple(name, call, location)) && comments(statement);
            default -> simple(name, call, location) && comments(statement);
        };
    }

    /** The blocks that hold no code, and so have nowhere to keep a comment. */
    private boolean simple(String name, NimCall call, Location location) {
        return switch (name) {
            case "nbtext", "nbtextwithcode" -> text(call, "markdown", location);
            case "nbrawhtml", "nbrawoutput" -> text(call, "html", location);
            case "nbimage" -> files.media("img", call, location);
            case "nbvideo" -> files.media("video", call, location);
            case "nbaudio" -> files.media("audio", call, location);
            case "nbpython" -> python(call);
            case "nbclearoutput" -> chapter.clearOutput();
            case "nbshow" -> call.isBare() || value(call);
            case "nbinit" -> call.arguments().stream().allMatch(theme -> theme.mentions("usenimibook"));
            case "uselatex" -> {
                chapter.useMath();
                yield true;
            }
            default -> FRAME.contains(name);
        };
    }

    private boolean paragraphs(NimCall call, NimStatement statement, int depth) {
        List<NimStatement> parts = call.only()
                .filter(text -> depth < Limits.MAX_CONTENTS_DEPTH)
                .map(text -> FormattedTextSplitter.of(statement, text, constants))
                .orElse(List.of());
        // At the greatest depth, no part is cut again.
        convert(parts, Limits.MAX_CONTENTS_DEPTH);
        return !parts.isEmpty();
    }

    private boolean comments(NimStatement statement) {
        statement.all().stream().filter(NimToken::isComment).forEach(comment -> chapter.comment(comment.written()));
        return true;
    }

    /** Plain code keeps its wrapper. */
    private boolean unwrap(NimCall call, int depth) {
        return depth < Limits.MAX_CONTENTS_DEPTH && scope.missing(call.block()).isPresent() && inside(call, depth);
    }

    private boolean inside(NimCall call, int depth) {
        convert((call.hasBlock() ? call.block() : call.only().orElseThrow()).children(), depth + 1);
        return true;
    }

    private boolean scoped(NimCall call, NimStatement statement) {
        return WrapperStatements.scoped(call)
                .map(inner -> code(inner, statement, "nim run isolated", Hide.NOTHING))
                .orElse(false);
    }

    private boolean quote(NimCall call) {
        call.only().ifPresent(code -> chapter.finished(MarkdownEscaper.fence("nim", code.code())));
        return call.only().isPresent();
    }

    private boolean code(NimCall call, NimStatement statement, String info, Hide hide) {
        call.only().ifPresent(code -> {
            boolean lasting = info.equals("nim run");
            Optional<String> missing = scope.missing(code);
            if (missing.isPresent()) {
                keep(statement, missing.get());
                if (lasting) {
                    scope.lose(code);
                }
            } else if (lasting) {
                code.children().forEach(constants::learn);
                scope.define(code);
                chapter.run(info, hide, code.code(), needs(code));
            } else if (scope.isTouchedBy(code)) {
                // What an isolated block does to a variable ends with it, and in nimib it does not.
                chapter.run("nim run", hide, "block:\n" + code.code("  "), needs(code));
            } else {
                chapter.run(info, hide, code.code(), needs(code));
            }
        });
        return call.only().isPresent();
    }

    private boolean value(NimCall call) {
        Optional<NimStatement> value =
                call.only().filter(shown -> scope.missing(shown).isEmpty());
        value.ifPresent(shown -> {
            String echo = "echo toHtml(" + NimStatement.of(shown.tokens()).code() + ")";
            chapter.run("nim run output=html", Hide.CODE, echo, needs(shown));
        });
        return value.isPresent();
    }

    private boolean python(NimCall call) {
        Optional<String> code = call.only().flatMap(constants::text);
        code.ifPresent(python -> chapter.run("python run", Hide.NOTHING, python, List.of()));
        return code.isPresent();
    }

    private boolean text(NimCall call, String format, Location location) {
        Optional<NimStatement> argument = call.only();
        Optional<String> known = argument.flatMap(constants::text);
        if (known.isPresent()) {
            chapter.text(
                    format.equals("html") ? RawHtmlConverter.of(known.get()) : known.get(), line -> location.line());
            return true;
        }
        if (argument.isEmpty() || scope.missing(argument.get()).isPresent()) {
            return false;
        }
        NimStatement value = NimStatement.of(argument.get().tokens());
        boolean oneLine = value.tokens().stream().skip(1).noneMatch(NimToken::startsLine);
        String echo = oneLine ? "echo " + value.code() : "echo:\n" + value.code("  ");
        chapter.run("nim run output=" + format, Hide.NOTHING, echo, needs(value));
        project.problems()
                .add(location.warning("only Nim can work out this text: " + MarkdownEscaper.excerpt(value.code()))
                        .withHint("the page shows and runs the code; add hide=code to show the text alone"));
        return true;
    }

    private void loose(NimStatement statement) {
        Optional<String> missing = scope.missing(statement);
        if (missing.isPresent()) {
            keep(statement, missing.get());
            scope.lose(statement);
        } else {
            constants.learn(statement);
            scope.define(statement);
            chapter.loose(statement.code(), needs(statement));
        }
    }

    private List<String> needs(NimStatement code) {
        scope.keep(code);
        return inputs.of(code, file, folder, scope);
    }

    private void keep(NimStatement statement, String missing) {
        Location location = at(statement.line());
        if (statement.mentions("uselatex")) {
            chapter.useMath();
        }
        scope.loseChanged(statement);
        String code = statement.code();
        project.problems()
                .add(location.warning("not converted: " + MarkdownEscaper.excerpt(code))
                        .withHint(missing + " needs nimib; the page shows the code"));
        show(code, location);
    }

    private void show(String code, Location location) {
        String title = MarkdownEscaper.text(
                "Not converted: " + FileNames.name(file) + (location.line() > 0 ? ", line " + location.line() : ""));
        chapter.finished("::: warning " + title + "\n" + MarkdownEscaper.fence("nim", code) + "\n:::");
    }

    private Location at(int line) {
        return project.reader().location(file, line);
    }
}
