package dev.galley.nimibook;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.format.mdbook.MdBookFormat;
import dev.galley.nimibook.chapter.ChapterConverter;
import dev.galley.nimibook.files.CompilerOptions;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.nimibook.output.MarkdownEscaper;
import dev.galley.run.program.TocEntry;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Converts the table of contents into {@code SUMMARY.md}, and each page into a chapter that keeps the page's URL. */
final class ContentsConverter {
    private final ImportContext context;

    /** The keys are URLs without {@code .html}. */
    private final Map<String, SourcePage> pagesByUrl = new LinkedHashMap<>();

    /**
     * A page of the nimibook book.
     *
     * @param chapterPath the path within the Galley book's {@code src} that the page has if it becomes Markdown
     */
    private record SourcePage(Path file, String text, String chapterPath) {}

    private ContentsConverter(ImportContext context) {
        this.context = context;
    }

    /** Plans {@code SUMMARY.md} and the chapters, and returns the path of each chapter within {@code src}. */
    static List<String> convert(List<TocEntry> entries, ImportContext context, CompilerOptions options) {
        ContentsConverter converter = new ContentsConverter(context);
        List<TocEntry> listed = entries.subList(0, Math.min(entries.size(), Limits.MAX_CHAPTERS));
        if (listed.size() < entries.size()) {
            context.problems()
                    .add(entries.get(listed.size())
                            .location()
                            .error("the contents are over the limit of 50,000 chapters"));
        }
        List<String> paths = listed.stream()
                .map(entry -> converter.addPage(entry).orElse(""))
                .toList();
        converter.pagesByUrl.forEach((url, page) -> {
            context.pages().put(url + ".html", page.file());
            context.pages().put(page.chapterPath(), page.file());
            // Reserves the chapter's path, so that no asset is copied there.
            context.output().put("src/" + page.chapterPath(), "");
        });
        Map<String, String> chapters = new HashMap<>();
        converter
                .pagesByUrl
                .values()
                .forEach(page -> chapters.put(
                        page.chapterPath(),
                        new ChapterConverter(context, options, page.file(), page.chapterPath()).convert(page.text())));
        List<String> links =
                paths.stream().map(path -> chapters.getOrDefault(path, "")).toList();
        context.output().put("src/" + MdBookFormat.SUMMARY_FILE, converter.summary(listed, links));
        return List.copyOf(chapters.values());
    }

    /** @param paths the chapter of each entry, which is empty for a draft */
    private String summary(List<TocEntry> entries, List<String> paths) {
        StringBuilder summary = new StringBuilder("# Summary\n");
        boolean inList = false;
        for (int i = 0; i < entries.size(); i++) {
            TocEntry entry = entries.get(i);
            boolean nested = entry.depth() > 0
                    || (i + 1 < entries.size() && entries.get(i + 1).depth() > 0);
            if (nested && !entry.numbered()) {
                context.problems()
                        .add(entry.location()
                                .warning("this entry gets a number, as all in a section do")
                                .withHint("only an entry at the top level can go without"));
            }
            boolean isListItem = nested || entry.numbered();
            String link = "[" + MarkdownEscaper.fromHtml(entry.title()) + "]("
                    + MarkdownEscaper.linkToPath(paths.get(i)) + ")\n";
            summary.append(isListItem && inList ? "" : "\n")
                    .append(isListItem ? "  ".repeat(entry.depth()) + "- " : "")
                    .append(link);
            inList = isListItem;
        }
        return summary.toString();
    }

    /**
     * Reads the entry's page and returns the path of its chapter. The result is empty for a draft, and for a page that
     * cannot be read.
     */
    private Optional<String> addPage(TocEntry entry) {
        if (entry.path().isEmpty()) {
            return Optional.empty();
        }
        Location location = entry.location();
        try {
            if (!FileNames.isMarkdown(entry.path())
                    && !FileNames.extension(entry.path()).equals("nim")) {
                throw new UnreadableFileException("a page is a .nim or a .md file", "");
            }
            Path file = context.reader().resolve(context.srcDir(), entry.path());
            context.usedFiles().add(file);
            String text = context.reader().text(file, context.srcDir());
            String url = urlWithoutExtension(entry);
            // Galley would read a chapter called SUMMARY.md as the contents.
            String path = url + (url.equalsIgnoreCase("summary") ? ".markdown" : ".md");
            SourcePage page = pagesByUrl.computeIfAbsent(url, absent -> new SourcePage(file, text, path));
            if (!page.file().equals(file)) {
                throw new UnreadableFileException(
                        context.relativeName(page.file()) + " has the same URL", "rename one of them");
            }
            return Optional.of(path);
        } catch (UnreadableFileException e) {
            context.problems().add(e.at(location, "cannot import " + entry.path()));
            return Optional.empty();
        }
    }

    private String urlWithoutExtension(TocEntry entry) {
        String url = FileNames.withoutExtension(entry.path());
        String insideSite = url.replaceFirst("^(?:\\.\\./)++", "");
        if (!insideSite.equals(url)) {
            context.problems()
                    .add(entry.location()
                            .warning(entry.path() + " is now at " + insideSite + ".html")
                            .withHint("its old URL was outside the site"));
        }
        return insideSite;
    }
}
