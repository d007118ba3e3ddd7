package dev.galley.nimibook.chapter;

import dev.galley.book.Href;
import dev.galley.book.Urls;
import dev.galley.format.nimibook.syntax.ConstantEvaluator;
import dev.galley.format.nimibook.syntax.NimCall;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimStringLiteral;
import dev.galley.nimibook.files.NamedFiles;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.nimibook.output.MarkdownEscaper;
import dev.galley.run.model.Artifact;
import dev.galley.support.FileNames;
import dev.galley.support.Html;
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
 * Converts the blocks that show a file, and reads the files that a page takes its text from.
 */
final class FileBlockConverter {
    private final AssetCopier assets;
    private final ImportContext context;
    private final ChapterBuilder chapter;
    private final RunnableCode code;
    private final Map<String, String> savedFiles = new HashMap<>();
    private final Set<String> generatedImages = new HashSet<>();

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

    void convertImage(NimCall call, ConstantEvaluator constants, int line) throws UnconvertibleException {
        Map<String, String> image = strings(call.bind(1, "url", "caption", "alt"), constants, line);
        String url = image.getOrDefault("url", "");
        String caption = image.getOrDefault("caption", "");
        if (code.names(url)
                && NamedFiles.isPath(url)
                && Artifact.isSupported(url.substring(RelativePaths.folder(url).length()))
                && !image.containsKey("alt")) {
            addGeneratedImage(url, caption);
        } else {
            // The title is escaped twice, because Galley reads it as a link title and then as the caption's Markdown.
            String title = MarkdownEscaper.text(caption).replaceAll("[\\\\\"&]", "\\\\$0");
            chapter.addProse(
                    "![" + MarkdownEscaper.text(image.getOrDefault("alt", caption)) + "](" + href(url)
                            + (title.isEmpty() ? "" : " \"" + title + "\"") + ")",
                    any -> line);
        }
    }

    /** Converts {@code nbVideo} and {@code nbAudio}. */
    void convertPlayer(NimCall call, ConstantEvaluator constants, int line) throws UnconvertibleException {
        String tag = call.name().endsWith("video") ? "video" : "audio";
        String url = strings(call.bind(1, "url"), constants, line).getOrDefault("url", "");
        chapter.addProse("<" + tag + " controls src=\"" + Html.escape(href(url)) + "\">\n</" + tag + ">", any -> line);
    }

    /** nimib resolves a URL against the site's root, and Galley against the page. */
    private String href(String url) {
        Href parts = Href.parse(url);
        return MarkdownEscaper.linkToUrl(
                Href.isExternal(url) || url.startsWith("/")
                        ? url
                        : Urls.href(assets.chapterPath(), RelativePaths.normalize(parts.path())) + parts.suffix());
    }

    /** The values of a call's arguments, leaving out those that are blank. */
    private static Map<String, String> strings(
            Optional<Map<String, NimStatement>> arguments, ConstantEvaluator constants, int line)
            throws UnconvertibleException {
        Map<String, String> values = new HashMap<>();
        for (Map.Entry<String, NimStatement> argument : arguments
                .orElseThrow(() -> new UnconvertibleException(line, "Markdown has no block for these arguments"))
                .entrySet()) {
            values.put(
                    argument.getKey(),
                    constants
                            .evaluateString(argument.getValue())
                            .orElseThrow(() -> new UnconvertibleException(
                                    line, "only Nim can work out this block's " + argument.getKey())));
        }
        values.values().removeIf(String::isBlank);
        return values;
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

    /** Converts {@code nbFile} with a text, which it writes and shows. */
    void convertFile(NimCall call, ConstantEvaluator constants, int line) throws UnconvertibleException {
        Map<String, String> file = strings(call.bind(2, "name", "content"), constants, line);
        String name = file.getOrDefault("name", "").replaceFirst("^\\./", "");
        String text = file.getOrDefault("content", "");
        if (!NamedFiles.isPath(name) || name.contains("..")) {
            throw new UnconvertibleException(line, "a block can save a file only in the page's working folder");
        }
        String extension = FileNames.extension(name);
        savedFiles.put(name, text);
        chapter.addMarkdown(MarkdownEscaper.fence(
                (extension.matches("[a-z0-9]+") ? extension : "text") + MarkdownEscaper.attribute("save", name), text));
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
