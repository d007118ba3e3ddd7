package dev.galley.export.pdf;

import dev.galley.book.Book;
import dev.galley.book.ContentsEntry;
import dev.galley.book.TableOfContents;
import dev.galley.book.settings.Settings;
import dev.galley.site.RenderedSite;
import dev.galley.site.content.Bundles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the script in {@code web/src/pdf} is told about the book. Its types of the same names describe the fields. */
record PrintRequest(BookOutline book, List<String> stylesheets, List<String> awaited, String siteUrl) {
    static final List<String> BUNDLE = List.of("pdf");

    record BookOutline(String title, String description, List<String> authors, List<OutlineEntry> entries) {}

    record OutlineEntry(int depth, String number, String html, boolean isPart, int chapter, boolean isChapter) {}

    static PrintRequest of(RenderedSite site, PdfOptions options) {
        Book book = site.book();
        Settings.About about = book.settings().about();
        return new PrintRequest(
                new BookOutline(book.title(), about.description(), about.authors(), outline(book.contents())),
                Bundles.styles(BUNDLE),
                awaitedKinds(site),
                options.siteUrl().isEmpty() ? book.settings().hosting().siteUrl() : options.siteUrl());
    }

    private static List<String> awaitedKinds(RenderedSite site) {
        Set<String> bundles = new HashSet<>(site.theme().commonBundles());
        for (TableOfContents.Chapter chapter : site.book().contents().chapters()) {
            bundles.addAll(site.site().renderPage(chapter.file()).page().bundles());
        }
        List<String> kinds = new ArrayList<>();
        if (bundles.contains("math")) {
            kinds.add("formula");
        }
        if (bundles.contains("mermaid")) {
            kinds.add("diagram");
        }
        return kinds;
    }

    /** A part holds the entries that follow it, up to the next part or the unnumbered chapters that end the book. */
    private static List<OutlineEntry> outline(TableOfContents contents) {
        List<OutlineEntry> outline = new ArrayList<>();
        ContentsEntry pendingPart = null;
        int depth = 0;
        for (ContentsEntry entry : contents.entries()) {
            if (entry.target() == ContentsEntry.Label.PART) {
                pendingPart = entry;
                continue;
            }
            Optional<TableOfContents.Chapter> first = firstChapter(entry, contents);
            if (first.isPresent() && pendingPart != null) {
                outline.add(new OutlineEntry(
                        0, "", pendingPart.title().html(), true, first.get().index(), false));
                pendingPart = null;
                depth = 1;
            } else if (first.isPresent() && entry.number().isEmpty()) {
                depth = 0;
            }
            addEntry(entry, depth, contents, outline);
        }
        return outline;
    }

    /** A draft or a link is listed only if it has a chapter below it. */
    private static void addEntry(ContentsEntry entry, int depth, TableOfContents contents, List<OutlineEntry> outline) {
        firstChapter(entry, contents).ifPresent(first -> {
            boolean isChapter = entry.target() instanceof ContentsEntry.Chapter;
            outline.add(new OutlineEntry(depth, entry.number(), entry.title().html(), false, first.index(), isChapter));
            entry.children().forEach(child -> addEntry(child, depth + 1, contents, outline));
        });
    }

    private static Optional<TableOfContents.Chapter> firstChapter(ContentsEntry entry, TableOfContents contents) {
        return entry.target() instanceof ContentsEntry.Chapter chapter
                ? contents.chapter(chapter.file())
                : entry.children().stream()
                        .flatMap(child -> firstChapter(child, contents).stream())
                        .findFirst();
    }
}
