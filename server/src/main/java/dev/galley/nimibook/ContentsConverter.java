package dev.galley.nimibook;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.nimibook.convert.AssetCopier;
import dev.galley.nimibook.convert.ChapterBuilder;
import dev.galley.nimibook.convert.CodeInputCopier;
import dev.galley.nimibook.convert.ImportContext;
import dev.galley.nimibook.convert.MarkdownEscaper;
import dev.galley.nimibook.convert.NameScope;
import dev.galley.nimibook.convert.PageConverter;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns the entries of the contents into {@code SUMMARY.md} and a chapter for each page, at the URL that it had. */
final class ContentsConverter {
    private final ImportContext project;

    /** By URL without its ending. */
    private final Map<String, Source> sources = new LinkedHashMap<>();

    /** @param path of the chapter, in the new book's {@code src} */
    private record Source(Path file, String text, String path) {}

    private ContentsConverter(ImportContext project) {
        this.project = project;
    }

    /** Returns the URL of every page. */
    static Set<String> plan(List<TocReader.Entry> entries, ImportContext project) {
        ContentsConverter chapters = new ContentsConverter(project);
        project.plan().put("src/SUMMARY.md", chapters.summary(entries));
        Set<String> urls = new HashSet<>();
        Set<String> pages = new HashSet<>();
        chapters.sources.forEach((name, source) -> {
            urls.add(name + ".html");
            pages.addAll(List.of(name + ".html", source.path()));
            // Holds the place, so that no asset is given it.
            project.plan().put("src/" + source.path(), "");
        });
        chapters.sources.values().forEach(source -> chapters.convert(source, pages));
        return urls;
    }

    private String summary(List<TocReader.Entry> entries) {
        StringBuilder summary = new StringBuilder("# Summary\n");
        boolean inList = false;
        for (int i = 0; i < entries.size(); i++) {
            TocReader.Entry entry = entries.get(i);
            if (i == Limits.MAX_CHAPTERS) {
                project.problems().add(entry.location().error("the contents are over the limit of 50,000 chapters"));
                break;
            }
            boolean nested = entry.depth() > 0
                    || (i + 1 < entries.size() && entries.get(i + 1).depth() > 0);
            if (nested && !entry.numbered()) {
                project.problems()
                        .add(entry.location()
                                .warning("this entry gets a number, as all in a section do")
                                .withHint("only an entry at the top level can go without"));
            }
            boolean listed = nested || entry.numbered();
            String link = "[" + entry.title() + "]("
                    + find(entry).map(MarkdownEscaper::path).orElse("") + ")\n";
            summary.append(listed && inList ? "" : "\n")
                    .append(listed ? "  ".repeat(entry.depth()) + "- " : "")
                    .append(link);
            inList = listed;
        }
        return summary.toString();
    }

    /** The path of the entry's chapter; empty for a draft, and for a page that cannot be read. */
    private Optional<String> find(TocReader.Entry entry) {
        if (entry.path().isEmpty()) {
            return Optional.empty();
        }
        Location location = entry.location();
        try {
            if (!FileNames.isMarkdown(entry.path())
                    && !FileNames.extension(entry.path()).equals("nim")) {
                throw new UnreadableFileException("a page is a .nim or a .md file", "");
            }
            Path file = project.reader().resolve(project.src(), entry.path());
            project.used().add(file);
            String text = project.reader().text(file, project.src());
            String name = name(entry);
            // Galley would read a chapter called SUMMARY.md as the contents.
            String path = name + (name.equalsIgnoreCase("summary") ? ".markdown" : ".md");
            Source source = sources.computeIfAbsent(name, free -> new Source(file, text, path));
            if (!source.file().equals(file)) {
                throw new UnreadableFileException(
                        project.name(source.file()) + " has the same URL", "rename one of them");
            }
            return Optional.of(path);
        } catch (UnreadableFileException e) {
            project.problems().add(e.at(location, "cannot import " + entry.path()));
            return Optional.empty();
        }
    }

    private String name(TocReader.Entry entry) {
        String name = FileNames.withoutExtension(entry.path());
        String inside = name.replaceFirst("^(?:\\.\\./)++", "");
        if (!inside.equals(name)) {
            project.problems()
                    .add(entry.location()
                            .warning(entry.path() + " is now at " + inside + ".html")
                            .withHint("its old URL was outside the site"));
        }
        return inside;
    }

    private void convert(Source source, Set<String> pages) {
        AssetCopier assets = new AssetCopier(project, source.path(), pages);
        ChapterBuilder chapter;
        if (FileNames.isMarkdown(FileNames.name(source.file()))) {
            chapter = new ChapterBuilder();
            chapter.text(source.text(), line -> line + 1);
        } else {
            chapter = new PageConverter(source.file(), "", new CodeInputCopier(assets), new NameScope())
                    .chapter(source.text());
        }
        String markdown = chapter.markdown(
                (reference, line) -> assets.copy(reference, project.reader().location(source.file(), line)));
        project.plan().put("src/" + source.path(), markdown);
    }
}
