package dev.galley.nimibook.chapter;

import dev.galley.diagnostic.Location;
import dev.galley.format.nimibook.syntax.ConstantEvaluator;
import dev.galley.format.nimibook.syntax.NimCall;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimStringLiteral;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.nimibook.files.NamedFiles;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.nimibook.output.MarkdownEscaper;
import dev.galley.run.model.Artifact;
import dev.galley.support.FileNames;
import dev.galley.support.RelativePaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts the blocks that show a file, and reads the files that a page takes its text from. */
final class FileBlockConverter {
    private final AssetCopier assets;
    private final ImportContext context;
    private final ChapterBuilder chapter;
    private final RunnableCode code;
    private final Map<String, String> savedFiles = new HashMap<>();
    private final Set<String> generatedImages = new HashSet<>();
    private final Map<String, Path> shownFiles = new HashMap<>();

    /** nimib moves from the book's folder to {@code homeDir} when the page calls {@code nbInit}. */
    private Path workingFolder;

    /** The last file that a text is read from although no earlier code can have made it, or null. */
    private @Nullable Path missingText;

    FileBlockConverter(AssetCopier assets, ChapterBuilder chapter, RunnableCode code) {
        this.assets = assets;
        this.context = assets.context();
        this.chapter = chapter;
        this.code = code;
        this.workingFolder = context.reader().root();
    }

    ImportContext context() {
        return context;
    }

    void enterHomeDir() {
        workingFolder = context.homeDir();
    }

    /** The text of a file as the page would read it, unless the page's code may have changed the file. */
    Optional<String> readText(String path) {
        if (code.names(path)) {
            return Optional.empty();
        }
        Optional<Path> file = context.resolve(workingFolder, path);
        Optional<String> text = Optional.ofNullable(savedFiles.get(RelativePaths.normalize(path)))
                .or(() -> file.flatMap(context::readText));
        if (text.isEmpty() && !chapter.runsNim()) {
            missingText = file.orElse(null);
        }
        // A theme reads its template, of which nothing reaches the chapter.
        file.filter(any -> !path.endsWith(".mustache")).ifPresent(context.usedFiles()::add);
        return text;
    }

    Optional<Path> missingText() {
        return Optional.ofNullable(missingText);
    }

    void convertMedia(MediaCall media, int line) throws UnconvertibleException {
        String url = media.get("url");
        if (!media.tag().equals("img")
                || !code.names(url)
                || !NamedFiles.isPath(url)
                || !Artifact.isSupported(url.substring(RelativePaths.folder(url).length()))) {
            chapter.addProse(media.toMarkdown(assets.chapterPath()), any -> line);
        } else if (Stream.of("alt", "width", "height").anyMatch(media.values()::containsKey)) {
            throw new UnconvertibleException(line, "a block cannot give a generated image a size or an alt text");
        } else {
            addGeneratedImage(url, media.get("caption"));
        }
    }

    /** Shows an image that earlier code names, and so may have generated. */
    private void addGeneratedImage(String path, String caption) {
        generatedImages.add(RelativePaths.normalize(path));
        String copy = "copyFile(" + NimStringLiteral.quote(path) + ", getEnv(\"GALLEY_OUT\") / "
                + NimStringLiteral.quote(
                        path.substring(RelativePaths.folder(path).length())) + ")";
        chapter.addRunBlock("nim run isolated", false, copy);
        if (!caption.isEmpty()) {
            chapter.addMarkdown("*" + MarkdownEscaper.text(caption) + "*");
        }
    }

    /** {@code nbFile(name)} shows a file. With a text or a block of code, it writes the file first. */
    void convertFile(NimCall call, ConstantEvaluator constants, int line) throws UnconvertibleException {
        Map<String, NimStatement> arguments = call.bind(1, "name", "content").orElse(Map.of());
        String name = Optional.ofNullable(arguments.get("name"))
                .flatMap(constants::evaluateString)
                .filter(NamedFiles::isPath)
                .orElseThrow(() -> new UnconvertibleException(line, "only Nim can tell which file this block shows"))
                .replaceFirst("^\\./", "");
        NimStatement content = arguments.get("content");
        if (content == null) {
            showFile(name, line);
            return;
        }
        if (name.contains("..")) {
            throw new UnconvertibleException(line, "a block can save a file only in the page's working folder");
        }
        // Nim chooses by type: a block that is a string gives the file's text, and any other is the file's code.
        boolean isCode = call.hasBlock() && FileNames.extension(name).startsWith("nim") && !isStringExpression(content);
        String text = constants
                .evaluateString(content)
                .or(() -> isCode ? Optional.of(content.code()) : Optional.empty())
                .orElseThrow(() -> new UnconvertibleException(line, "only Nim can work out this block's content"));
        savedFiles.put(name, text);
        chapter.addMarkdown(MarkdownEscaper.fence(language(name) + MarkdownEscaper.attribute("save", name), text));
    }

    private static boolean isStringExpression(NimStatement block) {
        List<NimToken> tokens = block.tokens();
        return tokens.get(0).isString()
                || tokens.size() == 1
                || block.startsWithAny("&", "$")
                || (tokens.get(1).isString() && tokens.get(1).touchesPrevious());
    }

    private void showFile(String name, int line) throws UnconvertibleException {
        if (savedFiles.containsKey(name) && !code.names(name)) {
            chapter.addMarkdown(MarkdownEscaper.fence(
                    language(name) + MarkdownEscaper.attribute("title", name), savedFiles.get(name)));
            return;
        }
        Path file = context.findFile(workingFolder, name)
                .filter(any -> !code.names(name))
                .orElseThrow(() -> new UnconvertibleException(line, "the page may generate " + name));
        shownFiles.put(RelativePaths.resolveSibling("src/" + assets.chapterPath(), name), file);
        chapter.addMarkdown(MarkdownEscaper.fence(
                language(name) + MarkdownEscaper.attribute("file", RelativePaths.normalize(name)), ""));
    }

    private static String language(String name) {
        String extension = FileNames.extension(name);
        return extension.matches("[a-z0-9]+") ? extension : "text";
    }

    /** Checks that the files which the page's code and text share are the same in a Markdown chapter. */
    void checkFiles() throws UnconvertibleException {
        for (Map.Entry<String, Integer> string : code.stringLines().entrySet()) {
            String path = string.getKey();
            if (!savedFiles.getOrDefault(path, "\n").endsWith("\n")) {
                throw new UnconvertibleException(
                        string.getValue(), "in Markdown, " + path + " would end with a line break");
            }
            if (!generatedImages.contains(path)
                    && !savedFiles.containsKey(path)
                    && NamedFiles.folderNamedBy(context, context.homeDir(), path)
                            .isPresent()) {
                throw new UnconvertibleException(string.getValue(), "only Nim can tell which files it uses in " + path);
            }
        }
        List<UnconvertibleException> generated = new ArrayList<>();
        chapter.forEachReference((reference, line) -> assets.urlOf(reference)
                .filter(url -> code.names(url)
                        || savedFiles.containsKey(url)
                        || (reference.embedded()
                                && chapter.runsNim()
                                && assets.find(url).isEmpty()))
                .ifPresent(url -> generated.add(new UnconvertibleException(line, "its code may generate " + url))));
        if (!generated.isEmpty()) {
            throw generated.get(0);
        }
    }

    /** Copies the files that are shown as code. */
    void copyShownFiles(Location page) {
        shownFiles.forEach((path, file) -> context.planCopy(file, path, page));
    }

    /** The code that makes the folders for generated images, which the page found in {@code homeDir}. */
    Stream<String> prelude() {
        return generatedImages.stream()
                .map(RelativePaths::folder)
                .filter(folder -> !folder.isEmpty())
                .distinct()
                .sorted()
                .map(folder -> "createDir(" + NimStringLiteral.quote(folder) + ")");
    }
}
