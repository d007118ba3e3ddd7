package dev.galley.nimibook.convert;

import dev.galley.diagnostic.Location;
import dev.galley.nimibook.convert.ChapterBuilder.Hide;
import dev.galley.nimibook.nim.ConstantEvaluator;
import dev.galley.nimibook.nim.NimCall;
import dev.galley.nimibook.nim.NimStatement;
import dev.galley.nimibook.nim.NimStringLiteral;
import dev.galley.nimibook.nim.NimToken;
import dev.galley.support.FileNames;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Converts the blocks that show a file. Each method returns false if only Nim can work out the arguments. */
final class FileBlockConverter {
    private final ChapterBuilder chapter;
    private final CodeInputCopier inputs;
    private final ConstantEvaluator constants;
    private final NameScope scope;

    /** The folders that code writes images to, which were there in {@code homeDir}. */
    private final Set<String> folders = new TreeSet<>();

    FileBlockConverter(ChapterBuilder chapter, CodeInputCopier inputs, ConstantEvaluator constants, NameScope scope) {
        this.chapter = chapter;
        this.inputs = inputs;
        this.constants = constants;
        this.scope = scope;
    }

    boolean media(String tag, NimCall call, Location location) {
        Optional<MediaCall> known = MediaCall.of(tag, call, constants);
        known.ifPresent(media -> {
            String url = media.get("url");
            if (tag.equals("img")
                    && inputs.isNamed(url)
                    && inputs.assets().find(url).isEmpty()) {
                drawn(url, media.get("caption"));
            } else {
                chapter.text(media.markdown(inputs.assets().page()), line -> location.line());
            }
        });
        return known.isPresent();
    }

    /** An image that is not there and that earlier code names is one that the code draws. */
    private void drawn(String path, String caption) {
        String folder = ImportContext.folder(path);
        if (!folder.isEmpty()) {
            folders.add(folder);
        }
        scope.want("os");
        String copy = "copyFile(" + NimStringLiteral.of(path) + ", getEnv(\"GALLEY_OUT\") / "
                + NimStringLiteral.of(path.substring(folder.length())) + ")";
        chapter.run("nim run isolated", Hide.CODE, copy, List.of());
        if (!caption.isEmpty()) {
            chapter.finished("*" + MarkdownEscaper.text(caption) + "*");
        }
    }

    /** {@code nbFile(name)} shows a file. With a text or a block of code, it writes the file first. */
    boolean file(NimCall call, Location location) {
        Map<String, NimStatement> arguments = call.bind(1, "name", "content").orElse(Map.of());
        Optional<String> name = Optional.ofNullable(arguments.get("name"))
                .flatMap(constants::text)
                .filter(CodeInputCopier::isPath);
        NimStatement content = arguments.get("content");
        if (name.isEmpty()) {
            return false;
        }
        if (content == null) {
            return show(name.get(), location);
        }
        if (!ImportContext.normal(name.get()).equals(name.get().replaceFirst("^\\./", ""))
                || name.get().startsWith("../")) {
            // A block can save only inside the page's working folder.
            return false;
        }
        // A block is the file's code, unless it is a text: Nim chooses by its type.
        boolean code = call.hasBlock() && !isText(content);
        Optional<String> text = constants.text(content).or(() -> code ? Optional.of(content.code()) : Optional.empty());
        text.ifPresent(saved -> {
            inputs.save(name.get(), saved);
            chapter.finished(
                    MarkdownEscaper.fence(language(name.get()) + MarkdownEscaper.attribute("save", name.get()), saved));
        });
        return text.isPresent();
    }

    private static boolean isText(NimStatement block) {
        List<NimToken> tokens = block.tokens();
        return tokens.get(0).isString()
                || block.has(0, "&")
                || block.has(0, "$")
                || (tokens.size() > 1
                        && tokens.get(1).isString()
                        && tokens.get(1).touchesPrevious());
    }

    private boolean show(String name, Location location) {
        String language = language(name);
        Optional<String> block = inputs.copy(name, location)
                .map(path -> MarkdownEscaper.fence(language + MarkdownEscaper.attribute("file", path), ""))
                .or(() -> constants
                        .file(name)
                        .map(text -> MarkdownEscaper.fence(language + MarkdownEscaper.attribute("title", name), text)));
        block.ifPresent(chapter::finished);
        if (block.isEmpty() && inputs.isNamed(name)) {
            chapter.run("nim run isolated", Hide.CODE, "echo readFile(" + NimStringLiteral.of(name) + ")", List.of());
            return true;
        }
        return block.isPresent();
    }

    private static String language(String name) {
        String ending = FileNames.extension(name);
        return ending.matches("[a-z0-9]+") ? ending : "text";
    }

    /** The lines of Nim that must run before the page's own. */
    List<String> prelude() {
        return Stream.concat(
                        scope.prelude().stream(),
                        folders.stream().map(folder -> "createDir(" + NimStringLiteral.of(folder) + ")"))
                .toList();
    }
}
