package dev.galley.check.examples;

import dev.galley.book.Book;
import dev.galley.book.FileSelection;
import dev.galley.book.TableOfContents;
import dev.galley.diagnostic.UsageException;
import dev.galley.markdown.Title;
import dev.galley.site.RenderedSite;
import dev.galley.site.link.LinkedPage;
import dev.galley.support.FileNames;
import dev.galley.support.Suggestions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the pages that {@code --only} and {@code --chapter} name. */
final class PageSelection {
    private PageSelection() {}

    /** The pages that match both options. Throws if an option matches nothing, which is most likely a typo. */
    static List<LinkedPage> select(RenderedSite site, TestOptions options) throws UsageException {
        FileSelection files = FileSelection.of(site.book(), options.only());
        String chapter = options.chapter();
        List<LinkedPage> pages = List.copyOf(site.pages().values());
        Optional<String> unmatched =
                files.unmatched(pages.stream().map(LinkedPage::file).toList(), "page");
        // A book whose contents could not be read has no pages to match, and its errors say more.
        if (site.book().hasErrors() && pages.isEmpty()) {
            return pages;
        }
        if (unmatched.isPresent()) {
            throw new UsageException(unmatched.get());
        }
        Stream<LinkedPage> selected = pages.stream().filter(page -> files.covers(page.file()));
        if (chapter == null) {
            return selected.toList();
        }
        Set<Path> named = chaptersNamed(chapter, site.book());
        List<LinkedPage> both =
                selected.filter(page -> named.contains(page.file())).toList();
        if (both.isEmpty()) {
            throw new UsageException("--only leaves out the chapter " + chapter);
        }
        return both;
    }

    private static Set<Path> chaptersNamed(String wanted, Book book) throws UsageException {
        List<TableOfContents.Chapter> chapters = book.contents().chapters();
        // A title may be copied from the contents with its markup, and a path from a shell.
        List<String> spellings = Stream.of(
                        wanted,
                        Title.parse(wanted).text(),
                        wanted.replace('\\', '/').replaceFirst("^\\./", ""))
                .map(FileNames::nfc)
                .toList();
        Set<Path> files = chapters.stream()
                .filter(chapter -> names(chapter, book).anyMatch(spellings::contains))
                .map(TableOfContents.Chapter::file)
                .collect(Collectors.toSet());
        if (files.isEmpty()) {
            String hint = Suggestions.hint(
                    wanted,
                    chapters.stream().flatMap(chapter -> names(chapter, book)).toList());
            throw new UsageException("no chapter has the title or path " + wanted + " ("
                    + (hint.isEmpty() ? "give either as the table of contents has it" : hint) + ")");
        }
        return files;
    }

    /** The last name is mdBook's, which knows a {@code README.md} as {@code index.md}. */
    private static Stream<String> names(TableOfContents.Chapter chapter, Book book) {
        return Stream.of(
                        chapter.title().text(),
                        FileNames.relative(book.layout().src(), chapter.file()),
                        FileNames.relative(book.root(), chapter.file()),
                        chapter.path().replaceFirst("\\.html$", ".md"))
                .map(FileNames::nfc);
    }
}
