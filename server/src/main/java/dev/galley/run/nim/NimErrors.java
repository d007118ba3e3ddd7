package dev.galley.run.nim;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.support.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the compiler's output into an error at a line of the book. */
record NimErrors(CompilerOutput output, ProgramPaths paths, BookSources sources, NimModules modules) {
    private static final Pattern NIMIB_MODULE = Pattern.compile("nimib(?:ook)?/.+");
    private static final Pattern NIMIB_NAME = Pattern.compile(
            "undeclared (?:identifier|routine): '(?:nb\\w|nimib\\w|Nb)\\w*'|undeclared field: .* for type \\S*\\bNb[A-Z]");
    private static final Pattern CANDIDATES =
            Pattern.compile("(?m)^(?:but expected one of|Expected one of|candidates \\(edit)");
    private static final Pattern SIGNATURE =
            Pattern.compile("(?m)^(?:\\[\\d+] )?((?:proc|func|template|macro|iterator|method) .*(?:\\n {4,}\\S.*)*+)");
    private static final Pattern EXPRESSION = Pattern.compile("(?m)^expression: .*");
    private static final Pattern C_ERROR =
            Pattern.compile("(?m)^(.+?):(\\d{1,9}):(?:\\d+:)? (?:fatal )?error: (.*)(?:\\n *\\d+ \\| (.*))?");
    private static final Pattern LINKER_ERROR = Pattern.compile(
            "(?m)(?:undefined reference|undefined symbol|cannot find|library not found|error: ).*|^.*not found.*");
    private static final Pattern C_NAME = Pattern.compile("[`'‘]([^`'’]+)['’]|([\\w./-]+\\.h\\w*)\\b|(-l[\\w+-]+)");
    private static final String NOT_COVERED_HINT =
            "Galley has its own nimib and nimibook; the manual lists what they cover";

    /** The error of a compilation that has failed. */
    Problem describe() {
        if (output.trace().isEmpty() && output.error().matches("(?s)(?:execution|invocation) of (?:an )?external.*")) {
            return cCompilerError();
        }
        Location location = location();
        return output.missingFile()
                .map(name -> missingFileError(name, location))
                .orElseGet(() -> nimError(location));
    }

    /**
     * An error if the program imports a module of another copy of nimib or nimibook. Nim finds such a module when
     * Galley lacks it, and its types are not those of Galley's modules.
     */
    Optional<Problem> foreignNimibModule() {
        for (Path file : output.modules().keySet()) {
            Path folder = FileNames.parent(file);
            String module = FileNames.name(folder) + "/" + FileNames.withoutExtension(FileNames.name(file));
            if (NIMIB_MODULE.matcher(module).matches()
                    && !file.startsWith(modules.folder())
                    && !file.equals(paths.page())
                    && Files.exists(folder.resolveSibling(FileNames.name(folder) + ".nim"))) {
                return Optional.of(
                        modules.has(module)
                                ? importInBook(file)
                                        .error("this import leads to another copy of " + module + " than Galley's")
                                        .withHint("import " + FileNames.name(folder)
                                                + " and its modules by name, without a relative path")
                                : notCovered(module, importInBook(file)));
            }
        }
        return Optional.empty();
    }

    private static Problem notCovered(String module, Location location) {
        return location.error("the module " + module + " is not covered by Galley")
                .withHint(NOT_COVERED_HINT);
    }

    /** The innermost place of the error that is in the book, or else the import that led out of the book. */
    private Location location() {
        return output.trace().stream()
                .flatMap(position -> paths.locationInBook(position.file(), position.line()).stream())
                .reduce((outer, inner) -> inner)
                .or(() -> output.trace().stream()
                        .findFirst()
                        .flatMap(position -> ProgramPaths.resolve(paths.root(), position.file()))
                        .map(this::importInBook))
                .orElse(paths.wholePage());
    }

    private Location importInBook(Path module) {
        Set<Path> seen = new HashSet<>();
        for (Path imported = module; seen.add(imported); ) {
            Path importer = output.modules().getOrDefault(imported, imported);
            if (!importer.equals(imported) && paths.isInBook(importer)) {
                return sources.importOf(imported, importer);
            }
            imported = importer;
        }
        return paths.wholePage();
    }

    private Problem missingFileError(String name, Location location) {
        String module = name.replaceFirst("^pkg/", "");
        boolean isData = !FileNames.extension(name).matches("(?:nim)?")
                || sources.line(location).matches("(?i).*(?:static_?read|slurp).*");
        if (isData) {
            return location.error("cannot read " + paths.message(name) + " at compile time")
                    .withHint("the path starts at the folder of the file that names it");
        }
        if (NIMIB_MODULE.matcher(module).matches()) {
            return notCovered(module, location);
        }
        String hint = module.matches("(?:[./]|std/).*")
                ? "check its name and its path"
                : "if it is a library, install it, as with nimble install " + module.replaceFirst("/.*", "")
                        + "; if it is the book's, add its folder to the path in config.nims; --no-run shows saved outputs";
        return location.error("Nim cannot find the module " + paths.message(module))
                .withHint(hint);
    }

    private Problem nimError(Location location) {
        String text = output.error().isEmpty() ? lastLine(output.rest()) : output.error();
        String hint = hintFor(text);
        Matcher candidates = CANDIDATES.matcher(text);
        if (candidates.find()) {
            String list = text.substring(candidates.start());
            List<String> signatures = SIGNATURE
                    .matcher(list)
                    .results()
                    .map(found -> found.group(1))
                    .limit(3)
                    .toList();
            hint = signatures.isEmpty() ? hint : paths.message("Nim tried " + String.join("; ", signatures));
            text = text.substring(0, candidates.start())
                    + EXPRESSION
                            .matcher(list)
                            .results()
                            .map(MatchResult::group)
                            .findFirst()
                            .orElse("");
        }
        String message =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).collect(Collectors.joining("; "));
        return location.error(
                        "the page does not compile: " + paths.message(message.replace(":; ", ": ")) + originInLibrary())
                .withHint(hint);
    }

    private static String hintFor(String error) {
        if (error.startsWith("undeclared identifier: 'nb'")) {
            return "call nbInit before the first block; a procedure needs the parameter nb: var NbDoc";
        }
        if (error.startsWith("invalid module name")) {
            return "name the file like an identifier, such as my_page.nim";
        }
        return NIMIB_NAME.matcher(error).find()
                ? "check the spelling; if the name is nimib's, Galley does not cover it"
                : "";
    }

    /** Names the module of Nim or of a library that the error is in. */
    private String originInLibrary() {
        return output.trace().stream()
                .reduce((outer, inner) -> inner)
                .flatMap(position -> ProgramPaths.resolve(paths.root(), position.file())
                        .filter(file -> !paths.isInBook(file) && !file.startsWith(modules.folder()))
                        .map(file -> ", in " + FileNames.name(file) + ":" + position.line()))
                .orElse("");
    }

    /** The C compiler knows no line of Nim, so the error is put at a line that has the same code or the same name. */
    private Problem cCompilerError() {
        Matcher compiler = C_ERROR.matcher(output.rest());
        Matcher linker = LINKER_ERROR.matcher(output.rest());
        boolean hasLine = compiler.find();
        String message = hasLine ? compiler.group(3) : linker.find() ? linker.group() : lastLine(output.rest());
        Stream<String> names =
                C_NAME.matcher(message).results().map(name -> name.group().replaceAll("[`'‘’]", ""));
        Stream<String> code =
                Stream.ofNullable(hasLine ? compiler.group(4) : null).map(String::strip);
        Optional<Location> inCFile = hasLine
                ? paths.locationInBook(compiler.group(1), Integer.parseInt(compiler.group(2)))
                : Optional.empty();
        return inCFile.or(() -> Stream.concat(code, names)
                        .filter(words -> !words.isEmpty())
                        .flatMap(words -> sources.find(words).stream())
                        .findFirst())
                .orElse(paths.wholePage())
                .error("the C compiler failed: " + paths.message(message))
                .withHint(
                        "Nim needs a C compiler, and the headers and libraries that the page uses; --no-run shows saved outputs");
    }

    /** Whether the C compiler or the linker has failed on a C file. Nim's own last line names every file. */
    static boolean blames(String printed, Path cFile) {
        return printed.lines()
                .filter(line -> line.contains(FileNames.name(cFile)))
                .anyMatch(line -> !line.contains("-o ") && !line.contains("warning: "));
    }

    static String lastLine(String text) {
        String stripped = text.strip();
        return stripped.substring(stripped.lastIndexOf('\n') + 1);
    }
}
