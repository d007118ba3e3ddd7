package dev.galley.scaffold;

import dev.galley.book.Book;
import dev.galley.format.mdbook.MdBookFormat;
import dev.galley.support.FileNames;
import dev.galley.support.Json;
import java.nio.file.Path;
import java.util.Optional;

/** The texts that a new book starts with. */
final class StarterTexts {
    static final String FIRST_CHAPTER = "introduction.md";
    static final String SUMMARY = "# Summary\n\n- [Introduction](" + FIRST_CHAPTER + ")\n";
    static final String INTRODUCTION = """
            # Introduction

            Edit this file while `galley serve` is running, and the page changes as you save.

            To add a chapter, list it in `%s`. Then write its file, or let `galley init` create it.
            """.formatted(MdBookFormat.SUMMARY_FILE);

    /** For a new book only, because the setting changes the output of the blocks that a book already has. */
    private static final String SHOW_VALUES = """

            [galley.run.python]
            show-value = true

            [galley.run.javascript]
            show-value = true
            """;

    private StarterTexts() {}

    static String settings(String title, BookPlacement placement, Book book) {
        // A JSON string is a valid TOML string once the delete character is escaped.
        String quoted = Json.write(title).replace("\u007f", "\\u007F");
        return "[book]\ntitle = " + quoted + "\nlanguage = \"en\"\n" + sourceSetting(placement, book)
                + (placement.chapters() == BookPlacement.Chapters.STARTER ? SHOW_VALUES : "");
    }

    /** A book that has a contents file is found without this setting. */
    private static String sourceSetting(BookPlacement placement, Book book) {
        String src = FileNames.relative(book.root(), placement.src());
        return book.layout().contentsFile() != null || src.equals(MdBookFormat.DEFAULT_SRC)
                ? ""
                : "src = " + Json.write(src.isEmpty() ? "." : src) + "\n";
    }

    static String gitIgnore(Book book) {
        return exportPattern(book)
                        .map(pattern -> "# The exported site\n" + pattern + "\n\n")
                        .orElse("")
                + """
                # Galley's working files, but for the saved outputs of run blocks, which a team may commit
                /.galley/*
                !/.galley/outputs/
                """;
    }

    /** The line of a {@code .gitignore} for the export's folder; empty if that folder is outside the book's. */
    static Optional<String> exportPattern(Book book) {
        Path export = book.settings().buildDir();
        return export.startsWith(book.root()) && !export.equals(book.root())
                ? Optional.of("/" + FileNames.relative(book.root(), export).replaceAll("[\\\\*?\\[]", "\\\\$0") + "/")
                : Optional.empty();
    }

    /** A chapter with only a heading, in which the title is escaped so that it is not read as Markdown. */
    static String chapter(String title) {
        return "# " + title.replaceAll("[\\\\`*_~\\[\\]<>&#{}$]", "\\\\$0") + "\n";
    }

    /** The same chapter as a Nim program. A JSON string is a Nim string too. */
    static String program(String title) {
        return "import nimib\n\nnbInit\nnbText: " + Json.write(chapter(title).strip()) + "\nnbSave\n";
    }
}
