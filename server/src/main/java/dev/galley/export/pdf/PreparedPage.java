package dev.galley.export.pdf;

import dev.galley.book.TableOfContents;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.page.model.BrowserSource;
import dev.galley.site.RenderedSite;
import dev.galley.support.FileNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the script in {@code web/src/pdf} reports once the page is ready to be printed. */
record PreparedPage(Map<?, ?> json, RenderedSite site) {
    private record SourceKey(int chapter, String kind, int hash) {}

    List<PdfBookmarks.Bookmark> bookmarks() {
        return objects("bookmarks").stream()
                .map(bookmark -> new PdfBookmarks.Bookmark(
                        number(bookmark, "depth"), text(bookmark, "title"), text(bookmark, "anchor")))
                .toList();
    }

    /** A warning for each formula, diagram and image from the web that the PDF lacks. */
    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        Map<SourceKey, Deque<BrowserSource>> sources = sources();
        for (Map<?, ?> failure : objects("failures")) {
            String kind = text(failure, "kind");
            SourceKey key =
                    new SourceKey(number(failure, "chapter"), kind, BrowserSource.hashOf(text(failure, "source")));
            BrowserSource source = sources.getOrDefault(key, new ArrayDeque<>()).poll();
            Location location = source == null ? chapterOf(failure) : source.locate(number(failure, "line"));
            problems.add(location.warning("the PDF cannot draw this " + kind + ": "
                    + text(failure, "reason").replaceAll("\\s+", " ")));
        }
        for (Map<?, ?> image : objects("missingImages")) {
            problems.add(chapterOf(image)
                    .warning("the PDF lacks the image " + text(image, "url") + ", which could not be loaded")
                    .withHint("put a copy of the image in the book"));
        }
        return problems;
    }

    private Map<SourceKey, Deque<BrowserSource>> sources() {
        Map<SourceKey, Deque<BrowserSource>> sources = new HashMap<>();
        for (TableOfContents.Chapter chapter : site.book().contents().chapters()) {
            for (BrowserSource source :
                    site.site().renderPage(chapter.file()).page().body().browserSources()) {
                SourceKey key = new SourceKey(chapter.index(), source.kind().label(), source.hash());
                sources.computeIfAbsent(key, unused -> new ArrayDeque<>()).add(source);
            }
        }
        return sources;
    }

    private Location chapterOf(Map<?, ?> item) {
        List<TableOfContents.Chapter> chapters = site.book().contents().chapters();
        int index = Math.min(number(item, "chapter"), chapters.size() - 1);
        return new Location(
                FileNames.relative(site.book().root(), chapters.get(index).file()), 0);
    }

    private List<Map<?, ?>> objects(String key) {
        List<Map<?, ?>> objects = new ArrayList<>();
        for (Object item : json.get(key) instanceof List<?> items ? items : List.of()) {
            if (item instanceof Map<?, ?> object) {
                objects.add(object);
            }
        }
        return objects;
    }

    private static String text(Map<?, ?> object, String key) {
        return String.valueOf(object.get(key));
    }

    private static int number(Map<?, ?> object, String key) {
        return object.get(key) instanceof Number number ? Math.max(0, number.intValue()) : 0;
    }
}
