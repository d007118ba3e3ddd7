package dev.galley.nimibook.chapter;

import dev.galley.diagnostic.Location;
import dev.galley.format.nimibook.syntax.ConstantEvaluator;
import dev.galley.format.nimibook.syntax.NimCall;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimStringLiteral;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.nimibook.chapter.ChapterBuilder.Hide;
import dev.galley.nimibook.output.MarkdownEscaper;
import dev.galley.support.FileNames;
import dev.galley.support.RelativePaths;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Converts {@code nbImage}, {@code nbVideo}, {@code nbAudio} and {@code nbFile}. A {@code convert} method returns false
 * if only Nim can evaluate the call's arguments.
 */
final class FileBlockConverter {
    private final ChapterBuilder chapter;
    private final CodeInputCopier inputs;
    private final ConstantEvaluator constants;
    private final NameScope scope;

    /** The folders that the page's code writes images to. They existed in {@code homeDir}, and must be created. */
    private final Set<String> imageFolders = new TreeSet<>();

    FileBlockConverter(ChapterBuilder chapter, CodeInputCopier inputs, ConstantEvaluator constants, NameScope scope) {
        this.chapter = chapter;
        this.inputs = inputs;
        this.constants = constants;
        this.scope = scope;
    }

    boolean convertMedia(String tag, NimCall call, Location location) {
        Optional<MediaCall> mediaCall = MediaCall.of(tag, call, constants);
        mediaCall.ifPresent(media -> {
            String url = media.get("url");
            if (tag.equals("img")
                    && inputs.isNamedInCode(url)
                    && inputs.assets().find(url).isEmpty()) {
                addGeneratedImage(url, media.get("caption"));
            } else {
                chapter.addProse(media.toMarkdown(inputs.assets().chapterPath()), line -> location.line());
            }
        });
        return mediaCall.isPresent();
    }

    /** Shows an image that does not exist but is named by earlier code, which is assumed to generate the image. */
    private void addGeneratedImage(String path, String caption) {
        String folder = RelativePaths.folder(path);
        if (!folder.isEmpty()) {
            imageFolders.add(folder);
        }
        scope.requireModule("os");
        String copy = "copyFile(" + NimStringLiteral.quote(path) + ", getEnv(\"GALLEY_OUT\") / "
                + NimStringLiteral.quote(path.substring(folder.length())) + ")";
        chapter.addRunBlock("nim run isolated", Hide.CODE, copy, List.of());
        if (!caption.isEmpty()) {
            chapter.addMarkdown("*" + MarkdownEscaper.text(caption) + "*");
        }
    }

    /** {@code nbFile(name)} shows a file. With a text or a block of code, it writes the file first. */
    boolean convertFile(NimCall call, Location location) {
        Map<String, NimStatement> arguments = call.bind(1, "name", "content").orElse(Map.of());
        Optional<String> name = Optional.ofNullable(arguments.get("name"))
                .flatMap(constants::evaluateString)
                .filter(CodeInputCopier::isPath);
        NimStatement content = arguments.get("content");
        if (name.isEmpty()) {
            return false;
        }
        if (content == null) {
            return showFile(name.get(), location);
        }
        if (!RelativePaths.normalize(name.get()).equals(name.get().replaceFirst("^\\./", ""))
                || name.get().startsWith("../")) {
            // A block can save only inside the page's working folder.
            return false;
        }
        // Nim chooses by type: a block that is a string gives the file's text, and any other is the file's code.
        boolean code = call.hasBlock() && !isStringExpression(content);
        Optional<String> text =
                constants.evaluateString(content).or(() -> code ? Optional.of(content.code()) : Optional.empty());
        text.ifPresent(saved -> {
            inputs.recordSavedFile(name.get(), saved);
            chapter.addMarkdown(
                    MarkdownEscaper.fence(language(name.get()) + MarkdownEscaper.attribute("save", name.get()), saved));
        });
        return text.isPresent();
    }

    private static boolean isStringExpression(NimStatement block) {
        List<NimToken> tokens = block.tokens();
        return tokens.get(0).isString()
                || block.has(0, "&")
                || block.has(0, "$")
                || (tokens.size() > 1
                        && tokens.get(1).isString()
                        && tokens.get(1).touchesPrevious());
    }

    private boolean showFile(String name, Location location) {
        String language = language(name);
        Optional<String> block = inputs.copyDataFile(name, location)
                .map(path -> MarkdownEscaper.fence(language + MarkdownEscaper.attribute("file", path), ""))
                .or(() -> constants
                        .readFile(name)
                        .map(text -> MarkdownEscaper.fence(language + MarkdownEscaper.attribute("title", name), text)));
        block.ifPresent(chapter::addMarkdown);
        if (block.isEmpty() && inputs.isNamedInCode(name)) {
            chapter.addRunBlock(
                    "nim run isolated", Hide.CODE, "echo readFile(" + NimStringLiteral.quote(name) + ")", List.of());
            return true;
        }
        return block.isPresent();
    }

    private static String language(String name) {
        String extension = FileNames.extension(name);
        return extension.matches("[a-z0-9]+") ? extension : "text";
    }

    /** The lines of Nim that must run before the page's own code. */
    List<String> prelude() {
        return Stream.concat(
                        scope.prelude().stream(),
                        imageFolders.stream().map(folder -> "createDir(" + NimStringLiteral.quote(folder) + ")"))
                .toList();
    }
}
