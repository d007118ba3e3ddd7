package dev.galley.nimibook;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.format.mdbook.MdBookFormat;
import dev.galley.format.nimibook.TocReader;
import dev.galley.nimibook.chapter.ChapterConverter;
import dev.galley.nimibook.output.Excerpts;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.nimibook.output.MarkdownEscaper;
import dev.galley.run.program.TocEntry;
import dev.galley.support.FileNames;
import dev.galley.support.Html;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Converts the table of contents into {@code SUMMARY.md}, and each page into a chapter that keeps the page's URL. */
final class ContentsConverter {
    private final ImportContext context;

    /** The keys are URLs without {@code .html}. */
    private final Map<String, SourcePage> pagesByUrl = new LinkedHashMap<>();

    /**
     * A page of the nimibook book.
     *
     * @param chapterPath the path of the page's chapter within the Galley book's {@code src}
     */
    private record SourcePage(Path file, String text, String chapterPath) {}

    private ContentsConverter(ImportContext context) {
        this.context = context;
    }

    /** Plans {@code SUMMARY.md} and the chapters, and returns the URL of every page. */
    static Set<String> convert(TocReader.Toc toc, ImportContext context) {
        ContentsConverter converter = new ContentsConverter(context);
        context.output().put("src/" + MdBookFormat.SUMMARY_FILE, converter.summary(converter.withUnknownAsDrafts(toc)));
        Set<String> urls = new HashSet<>();
        Set<String> pagePaths = new HashSet<>();
        converter.pagesByUrl.forEach((url, page) -> {
            urls.add(url + ".html");
            pagePaths.addAll(List.of(url + ".html", page.chapterPath()));
            // Reserves the chapter's path, so that no asset is copied there.
            context.output().put("src/" + page.chapterPath(), "");
        });
        for (SourcePage page : converter.pagesByUrl.values()) {
            String markdown =
                    ChapterConverter.convert(context, page.file(), page.text(), page.chapterPath(), pagePaths);
            context.output().put("src/" + page.chapterPath(), markdown);
        }
        return urls;
    }

    private List<TocEntry> withUnknownAsDrafts(TocReader.Toc toc) {
        List<TocEntry> entries = new ArrayList<>();
        int copied = 0;
        for (TocReader.Toc.Unknown unknown : toc.unknown()) {
            context.problems()
                    .add(unknown.location()
                            .warning("not converted: " + Excerpts.ofCode(unknown.code()))
                            .withHint("only Nim can tell what it lists; it is kept as a draft in "
                                    + MdBookFormat.SUMMARY_FILE));
            entries.addAll(toc.entries().subList(copied, unknown.index()));
            copied = unknown.index();
            String title = Html.escape("Not converted: " + unknown.code());
            entries.add(new TocEntry(title, "", unknown.depth(), true, unknown.location()));
        }
        entries.addAll(toc.entries().subList(copied, toc.entries().size()));
        return entries;
    }

    private String summary(List<TocEntry> entries) {
        StringBuilder summary = new StringBuilder("# Summary\n");
        boolean inList = false;
        for (int i = 0; i < entries.size(); i++) {
            TocEntry entry = entries.get(i);
            if (i == Limits.MAX_CHAPTERS) {
                context.problems().add(entry.location().error("the contents are over the limit of 50,000 chapters"));
                break;
            }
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
                    + addPage(entry).map(MarkdownEscaper::linkToPath).orElse("") + ")\n";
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
