package dev.galley.nimibook.chapter;

import dev.galley.nimibook.output.ImportContext;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.Set;

/** Converts one page, written in Nim or in Markdown, into a chapter. */
public final class ChapterConverter {
    private ChapterConverter() {}

    /**
     * Returns the chapter's Markdown. Adds the files that the page needs, and its problems, to {@code context}.
     *
     * @param text the content of {@code file}
     * @param chapterPath the path of the chapter within the Galley book's {@code src}
     * @param pagePaths the chapter path and the URL of every page in the book
     */
    public static String convert(
            ImportContext context, Path file, String text, String chapterPath, Set<String> pagePaths) {
        AssetCopier assets = new AssetCopier(context, chapterPath, pagePaths);
        ChapterBuilder chapter;
        if (FileNames.isMarkdown(FileNames.name(file))) {
            chapter = new ChapterBuilder();
            chapter.addProse(text, line -> line + 1);
        } else {
            chapter = new NimPageConverter(file, "", new CodeInputCopier(assets), new NameScope()).toChapter(text);
        }
        return chapter.toMarkdown(
                (reference, line) -> assets.copy(reference, context.reader().location(file, line)));
    }
}
