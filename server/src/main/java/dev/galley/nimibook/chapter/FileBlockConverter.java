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

/**
 * Converts the blocks that show a file, and reads the files that a page takes its text from. A {@code convert} method
 * returns false if only Nim can evaluate the call's arguments.
 */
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

    void enterHomeDir() {
        workingFolder = context.homeDir();
    }

    /** The text of a file as the page would read it, unless the page's code may have changed the file. */
    Optional<String> readText(String path) {
        if (code.names(path)) {
            return Optional.empty();
        }
        Optional<Path> file = context.resolve(workingFolder, path);
        Optional<String> text = Optional.ofNullable(savedFiles.get(path)).or(() -> file.flatMap(context::readText));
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

    boolean convertMedia(String tag, NimCall call, ConstantEvaluator constants, int line) {
        MediaCall media = MediaCall.of(tag, call, constants).orElse(null);
        if (media == null) {
            return false;
        }
        String url = media.get("url");
        if (tag.equals("img")
                && code.names(url)
                && NamedFiles.isPath(url)
                && Artifact.isSupported(url.substring(RelativePaths.folder(url).length()))) {
            addGeneratedImage(url, media.get("caption"));
            return Stream.of("alt", "width", "height")
                    .allMatch(name -> media.get(name).isEmpty());
        }
        chapter.addProse(media.toMarkdown(assets.chapterPath()), any -> line);
        return true;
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
    boolean convertFile(NimCall call, ConstantEvaluator constants) {
        Map<String, NimStatement> arguments = call.bind(1, "name", "content").orElse(Map.of());
        String name = Optional.ofNullable(arguments.get("name"))
                .flatMap(constants::evaluateString)
                .orElse("");
        NimStatement content = arguments.get("content");
        if (!NamedFiles.isPath(name)) {
            return false;
        }
        if (content == null) {
            return showFile(name);
        }
        if (!RelativePaths.normalize(name).equals(name.replaceFirst("^\\./", "")) || name.startsWith("../")) {
            // A block can save only inside the page's working folder.
            return false;
        }
        // Nim chooses by type: a block that is a string gives the file's text, and any other is the file's code.
        boolean isCode = call.hasBlock() && FileNames.extension(name).startsWith("nim") && !isStringExpression(content);
        Optional<String> text =
                constants.evaluateString(content).or(() -> isCode ? Optional.of(content.code()) : Optional.empty());
        text.ifPresent(saved -> {
            savedFiles.put(name, saved);
            chapter.addMarkdown(MarkdownEscaper.fence(language(name) + MarkdownEscaper.attribute("save", name), saved));
        });
        return text.isPresent();
    }

    private static boolean isStringExpression(NimStatement block) {
        List<NimToken> tokens = block.tokens();
        return tokens.get(0).isString()
                || tokens.size() == 1
                || block.startsWithAny("&", "$")
                || (tokens.get(1).isString() && tokens.get(1).touchesPrevious());
    }

    private boolean showFile(String name) {
        Optional<Path> file =
                context.findFile(workingFolder, name).filter(any -> !code.names(name) && !savedFiles.containsKey(name));
        file.ifPresent(found -> {
            shownFiles.put(RelativePaths.resolveSibling("src/" + assets.chapterPath(), name), found);
            chapter.addMarkdown(MarkdownEscaper.fence(
                    language(name) + MarkdownEscaper.attribute("file", RelativePaths.normalize(name)), ""));
        });
        return file.isPresent();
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
