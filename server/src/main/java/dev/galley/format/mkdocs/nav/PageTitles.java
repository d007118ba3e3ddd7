package dev.galley.format.mkdocs.nav;

import dev.galley.diagnostic.Location;
import dev.galley.format.mkdocs.files.PagePaths;
import dev.galley.markdown.PageSource;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.extension.DocumentParser;
import dev.galley.markdown.text.FrontMatter;
import dev.galley.source.FileQuery;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import org.commonmark.node.Heading;

/**
 * Finds the title of a page that the contents give none: the title in its metadata, else the {@code h1} that it starts
 * with, else its file's name.
 *
 * @param snippets expands a snippet that a page starts with
 */
public record PageTitles(Path docsDir, PageSource snippets, DocumentParser parser, TrackedReader reader) {
    /**
     * All that a title depends on, so that an edit further down a page does not load the book again.
     *
     * @param opening the line or two that may be a heading or a snippet; empty if they cannot be
     */
    private record Head(String title, String opening) {}

    private static final FileQuery<Head> HEAD = FileQuery.ofText("mkdocs-head", PageTitles::head);

    private static Head head(String text) {
        FrontMatter meta = PageMeta.of(text, new Location("", 0));
        return new Head(meta.get("title"), opening(meta.body()));
    }

    private static String opening(String markdown) {
        String lines = markdown.lines().dropWhile(String::isBlank).limit(2).collect(Collectors.joining("\n"));
        return lines.startsWith("#") || lines.contains("8<-")
                ? lines.lines().findFirst().orElseThrow()
                : lines.contains("\n=") ? lines : "";
    }

    String of(Path page) {
        Head head = reader.query(page, HEAD);
        String title = head.title().isEmpty() ? heading(head.opening(), page) : head.title();
        if (!title.isEmpty()) {
            return title;
        } else if (PagePaths.isIndex(FileNames.name(page))) {
            return docsDir.equals(page.getParent()) ? "Home" : "Index";
        }
        return fromName(FileNames.withoutExtension(FileNames.name(page)));
    }

    private String heading(String opening, Path page) {
        String markdown = opening.contains("8<-")
                ? opening(snippets.toMarkdown(opening, page, SyntaxOptions.PLAIN, reader)
                        .text())
                : opening;
        return !markdown.isEmpty()
                        && parser.parse(markdown).getFirstChild() instanceof Heading first
                        && first.getLevel() == 1
                ? Nodes.text(first)
                : "";
    }

    /** {@code getting_started} is "Getting started". A name that has a capital letter keeps its case. */
    static String fromName(String name) {
        String words = FileNames.nfc(name).replace('-', ' ').replace('_', ' ');
        return words.isEmpty() || !words.equals(words.toLowerCase(Locale.ROOT))
                ? words
                : Character.toTitleCase(words.charAt(0)) + words.substring(1);
    }
}
