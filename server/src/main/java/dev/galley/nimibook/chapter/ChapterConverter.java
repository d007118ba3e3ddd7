package dev.galley.nimibook.chapter;

import dev.galley.diagnostic.Location;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimSyntaxException;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.nimibook.files.CompilerOptions;
import dev.galley.nimibook.files.NamedFiles;
import dev.galley.nimibook.files.NimFile;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.support.FileNames;
import dev.galley.support.RelativePaths;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Converts one page into a Markdown chapter, or keeps it as a program, and copies the files that the chapter needs. */
public final class ChapterConverter {
    /** A block names more modules than this in one folder with a glob. */
    private static final int MAX_LISTED_MODULES = 4;

    private final ImportContext context;
    private final CompilerOptions compilerOptions;
    private final Path file;
    private final String markdownPath;
    private final String programPath;
    private final Location location;
    private final AssetCopier assets;
    private final ChapterBuilder chapter = new ChapterBuilder();

    /** @param markdownPath the path within the Galley book's {@code src} that the page has if it becomes Markdown */
    public ChapterConverter(ImportContext context, CompilerOptions compilerOptions, Path file, String markdownPath) {
        this.context = context;
        this.compilerOptions = compilerOptions;
        this.file = file;
        this.markdownPath = "src/" + markdownPath;
        this.programPath = "src/" + FileNames.withoutExtension(markdownPath) + ".nim";
        this.location = context.reader().location(file, 0);
        this.assets = new AssetCopier(context, markdownPath);
    }

    /**
     * Plans the chapter, and returns its path within {@code src}.
     *
     * @param text the content of the page's file
     */
    public String convert(String text) {
        CompilerOptions.PageOptions options = compilerOptions.copyFor(file, programPath);
        String path = markdownPath;
        if (FileNames.isMarkdown(FileNames.name(file))) {
            chapter.addProse(text, line -> line + 1);
            planMarkdown(List.of());
        } else if (!convertNim(text, options)) {
            path = programPath;
        }
        return path.substring("src/".length());
    }

    /** Returns false if the page stays a program. */
    private boolean convertNim(String text, CompilerOptions.PageOptions options) {
        NimFile page;
        try {
            page = new NimFile(file, programPath, NimStatement.parseFile(text));
        } catch (NimSyntaxException e) {
            context.problems().add(e.toProblem(location).withHint("the page is copied as it is"));
            context.output().putProgram(programPath, file, markdownPath);
            return false;
        }
        RunnableCode code = new RunnableCode();
        FileBlockConverter files = new FileBlockConverter(assets, chapter, code);
        try {
            new NimPageConverter(page, options.modules(), chapter, code, files).convert();
            if (chapter.runsNim() && options.ownFile().isPresent()) {
                throw new UnconvertibleException(
                        0,
                        "it has options of its own in "
                                + FileNames.name(options.ownFile().get()));
            }
            files.copyShownFiles(location);
            planMarkdown(chapter.runsNim() ? copyInputs(page, code, options) : List.of());
            return true;
        } catch (UnconvertibleException e) {
            Location cause = location.atLine(e.line());
            context.problems()
                    .add(files.missingText()
                            .map(missing -> cause.error("cannot read " + context.relativeName(missing)
                                            + ", which has the page's text")
                                    .withHint(context.reader().status(missing).reason()
                                            + "; the page is copied as it is"))
                            .orElseGet(() -> cause.note("stays a program: " + e.getMessage())
                                    .withHint("Galley runs " + programPath + " with Nim")));
            copyFilesOfProgram(page, options);
            return false;
        }
    }

    private void planMarkdown(List<String> inputs) {
        if (chapter.shownBlockCount() == 0) {
            context.problems()
                    .add(location.error("this page comes out empty")
                            .withHint("write its text in " + markdownPath + ", or make it a draft in SUMMARY.md"));
        }
        chapter.forEachReference((reference, line) -> assets.copy(reference, location.atLine(line)));
        context.output().put(markdownPath, chapter.toMarkdown(inputs));
    }

    /**
     * Copies what the code of a Markdown chapter needs, and returns the value of {@code inputs}. The compiler's options
     * are among the inputs, so the compiler finds them around the chapter's working folder as it did around the page.
     */
    private List<String> copyInputs(NimFile page, RunnableCode code, CompilerOptions.PageOptions options) {
        NamedFiles named = new NamedFiles(context, RelativePaths.folder(markdownPath));
        named.copyAll(Stream.concat(
                        Stream.of(new NimFile(file, programPath, code.all())),
                        options.modules().closureOf(page).stream().skip(1))
                .toList());
        Set<String> paths = new TreeSet<>(compilerOptions.addSearchPath(options, markdownPath));
        paths.addAll(named.copies().keySet());
        Map<String, Long> moduleCounts = paths.stream()
                .filter(path -> path.endsWith(".nim"))
                .collect(Collectors.groupingBy(RelativePaths::folder, Collectors.counting()));
        return paths.stream()
                .map(path -> path.endsWith(".nim")
                                && moduleCounts.getOrDefault(RelativePaths.folder(path), 0L) > MAX_LISTED_MODULES
                        ? RelativePaths.folder(NamedFiles.fromPage(markdownPath, path)) + "*.nim"
                        : NamedFiles.fromPage(markdownPath, path))
                .distinct()
                .toList();
    }

    private void copyFilesOfProgram(NimFile page, CompilerOptions.PageOptions options) {
        context.output().putProgram(programPath, file, markdownPath);
        List<NimFile> closure = options.modules().closureOf(page);
        NamedFiles named = new NamedFiles(context, "src/");
        named.copyAll(closure);
        closure.stream()
                .filter(source -> source.file().equals(file) || NimibNames.isUsedBy(source))
                .forEach(named::copyFolders);
        compilerOptions.addSearchPath(options, programPath);
        Stream<String> texts = Stream.concat(
                page.code().tokens().stream().filter(NimToken::isString).map(NimToken::value),
                named.copies().values().stream()
                        .filter(copy -> FileNames.isMarkdown(FileNames.name(copy)))
                        .flatMap(copy -> context.readText(copy).stream()));
        texts.flatMap(markdown -> ConvertedProse.of(markdown, false).references().stream())
                .forEach(reference -> assets.copyIfFound(reference, location));
    }
}
