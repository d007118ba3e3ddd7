package dev.galley.nimibook.files;

import dev.galley.format.nimibook.syntax.ConstantEvaluator;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.support.FileNames;
import dev.galley.support.RelativePaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Carries the compiler's options over. The files that hold them are copied as they are, to where the compiler finds
 * them for the same pages. A folder of {@code --path} may move, so each one that a page needs is named again in the
 * {@code nim.cfg} beside the page.
 */
public final class CompilerOptions {
    private static final String CFG = "nim.cfg";
    private static final Pattern PATH_OPTION =
            Pattern.compile("(?im)^[ \\t]*+(?:--?)?p(?:ath)?[ \\t]*+[:=][ \\t]*+(?:r?\"([^\"\\n]*+)\"|([^\\s#]++))");

    private final ImportContext context;
    private final String buildOptions;
    private final Map<Path, NimStatement> parsedFiles = new HashMap<>();
    private final Set<Path> copiedFiles = new HashSet<>();
    private final Set<List<String>> addedPaths = new HashSet<>();

    /**
     * What one page is compiled with.
     *
     * @param files the paths, in the Galley book, of the files that give the page its options
     * @param ownFile a file of options that applies to the page by its name, and so not to Markdown's blocks
     */
    public record PageOptions(ModuleResolver modules, Set<String> files, Optional<Path> ownFile) {}

    /** @param contentsFile the program that builds the nimibook book */
    public CompilerOptions(ImportContext context, Path contentsFile) {
        this.context = context;
        this.buildOptions = NimbleTasks.buildOptions(context, FileNames.withoutExtension(FileNames.name(contentsFile)));
    }

    /**
     * Copies the options that apply to a page.
     *
     * @param path the page's place in the Galley book
     */
    public PageOptions copyFor(Path page, String path) {
        Path pageFolder = FileNames.parent(page);
        List<Path> searchPath = new ArrayList<>();
        Set<String> files = new TreeSet<>();
        List<Path> folders = Stream.iterate(pageFolder, Objects::nonNull, Path::getParent)
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.reverse(folders);
        for (Path folder : folders) {
            for (Path file : existing(folder, CFG, "config.nims")) {
                String name = file.startsWith(context.srcDir())
                        ? "src/" + FileNames.relative(context.srcDir(), file)
                        : FileNames.name(file);
                searchPath.addAll(copy(file, name, pageFolder, files));
            }
        }
        String stem = FileNames.withoutExtension(FileNames.name(page));
        List<Path> own = existing(pageFolder, stem + ".nim.cfg", stem + ".nimcfg", stem + ".nims");
        for (Path file : own) {
            searchPath.addAll(copy(file, RelativePaths.resolveSibling(path, FileNames.name(file)), pageFolder, files));
        }
        if (!buildOptions.isEmpty()) {
            files.add(CFG);
            Path root = context.reader().root();
            searchPath.addAll(folders(pathsInCfg(buildOptions), root.resolve(CFG), pageFolder));
        }
        // The compiler searches the folder that was given last first.
        Collections.reverse(searchPath);
        return new PageOptions(
                new ModuleResolver(context, parsedFiles, searchPath),
                files,
                own.stream().findFirst());
    }

    private List<Path> existing(Path folder, String... names) {
        return Stream.of(names)
                .flatMap(name -> context.findFile(folder, name).stream())
                .toList();
    }

    /** Copies a file of options with the files that it includes, and returns the folders that it puts on the path. */
    private List<Path> copy(Path file, String path, Path pageFolder, Set<String> copies) {
        String text = context.readText(file).orElse("");
        if (copiedFiles.add(file)) {
            context.usedFiles().add(file);
            context.output().append(path, text);
        }
        copies.add(path);
        if (!path.endsWith(".nims")) {
            return folders(pathsInCfg(text), file, pageFolder);
        }
        ModuleResolver siblings = new ModuleResolver(context, parsedFiles, List.of());
        List<String> paths = new ArrayList<>();
        for (NimFile script : siblings.closureOf(siblings.read(file, path))) {
            if (!script.file().equals(file)
                    && context.planCopy(
                            script.file(), script.path(), context.reader().location(file, 0))) {
                copies.add(script.path());
            }
            paths.addAll(pathsInScript(script, file, pageFolder));
        }
        return folders(paths, file, pageFolder);
    }

    private static List<String> pathsInCfg(String text) {
        return PATH_OPTION
                .matcher(text)
                .results()
                .map(option -> option.group(option.group(1) == null ? 2 : 1))
                .toList();
    }

    /** The values of {@code switch("path", …)} and {@code --path:…}, whatever the condition around them. */
    private List<String> pathsInScript(NimFile script, Path configFile, Path pageFolder) {
        ConstantEvaluator constants = new ConstantEvaluator(name -> Optional.empty());
        constants.define(ConstantEvaluator.SOURCE_FILE, script.file().toString());
        constants.define("thisdir", FileNames.parent(configFile).toString());
        constants.define("projectdir", pageFolder.toString());
        constants.define("getcurrentdir", context.reader().root().toString());
        List<String> paths = new ArrayList<>();
        for (NimStatement statement : script.code().children()) {
            constants.recordConstants(statement);
            for (NimStatement value : pathArguments(statement)) {
                constants
                        .evaluateString(value)
                        .ifPresentOrElse(
                                paths::add,
                                () -> context.problems()
                                        .add(context.reader()
                                                .location(script.file(), value.line())
                                                .warning(
                                                        "only Nim can work out this path, so its modules were not copied")
                                                .withHint("copy them into the new book, and change the path")));
            }
        }
        return paths;
    }

    private static List<NimStatement> pathArguments(NimStatement statement) {
        List<NimStatement> values = new ArrayList<>();
        List<NimToken> tokens = statement.tokens();
        for (int i = 0; i + 3 < tokens.size(); i++) {
            int key = statement.has(i, "switch") && statement.has(i + 1, "(") ? i + 2 : i + 1;
            if ((statement.has(i, "switch") || statement.has(i, "--"))
                    && tokens.get(key).value().matches("(?i)p|path")) {
                int end = Math.min(key + 3, tokens.size());
                while (end < tokens.size() && !tokens.get(key).isEndedBy(tokens.get(end))) {
                    end++;
                }
                if (end > key + 2) {
                    values.add(NimStatement.of(tokens.subList(key + 2, end)));
                }
                i = end - 1;
            }
        }
        return values;
    }

    /** Resolves the paths that a file of options gives, and warns of a folder that the import may not read. */
    private List<Path> folders(List<String> paths, Path file, Path pageFolder) {
        List<Path> folders = new ArrayList<>();
        for (String written : paths) {
            String path = written.replaceFirst(
                            "(?i)^\\$project(?:dir|path)", Matcher.quoteReplacement(pageFolder.toString()))
                    .replaceFirst("(?i)^\\$config", ".");
            context.resolve(FileNames.parent(file), path).ifPresent(folders::add);
            if (!written.startsWith("/") && context.isOutOfBounds(FileNames.parent(file), path)) {
                context.problems()
                        .add(context.reader()
                                .location(file, 0)
                                .warning("the modules in " + written + " were not copied: it is outside the book")
                                .withHint("give that folder with --allow-read"));
            }
        }
        return folders;
    }

    /** Names the folders in which a page's modules were found, and returns the files that give the page its options. */
    public Set<String> addSearchPath(PageOptions options, String pagePath) {
        Set<String> files = new TreeSet<>(options.files());
        String cfg = RelativePaths.resolveSibling(pagePath, CFG);
        List<Path> used = options.modules().usedSearchPath();
        for (int i = used.size() - 1; i >= 0; i--) {
            String folder = NamedFiles.fromPage(pagePath, options.modules().newPathOf(used.get(i)));
            files.add(cfg);
            if (addedPaths.add(List.of(cfg, folder))) {
                context.output().append(cfg, "--path:\"" + folder + "\"");
            }
        }
        return files;
    }

    /** Adds the options of the task that builds the nimibook book. They come last, as on a command line. */
    public void addBuildOptions() {
        if (!buildOptions.isEmpty()) {
            context.output().append(CFG, buildOptions);
        }
    }
}
