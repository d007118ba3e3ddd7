package dev.galley.scaffold;

import dev.galley.book.Book;
import dev.galley.format.mdbook.MdBookFormat;
import dev.galley.support.FileNames;
import dev.galley.support.Json;
import java.nio.file.Path;

/** The texts that a new book starts with. */
final class StarterTexts {
    static final String FIRST_CHAPTER = "introduction.md";
    static final String SUMMARY = "# Summary\n\n- [Introduction](" + FIRST_CHAPTER + ")\n";
    static final String INTRODUCTION = """
            # Introduction

            Edit this file while `galley serve` is running, and the page changes as you save.

            To add a chapter, list it in `%s`. Then write its file, or let `galley init` create it.
            """.formatted(MdBookFormat.SUMMARY_FILE);

    private StarterTexts() {}

    /** @param chaptersInRoot whether the chapters are in the book's own folder, which the settings must then name */
    static String settings(String title, boolean chaptersInRoot) {
        // A JSON string is a valid TOML string once the delete character is escaped.
        String quoted = Json.write(title).replace("\u007f", "\\u007F");
        return "[book]\ntitle = " + quoted + "\nlanguage = \"en\"\n" + (chaptersInRoot ? "src = \".\"\n" : "");
    }

    static String gitIgnore(Book book) {
        Path export = book.settings().buildDir();
        String exported = export.startsWith(book.root()) && !export.equals(book.root())
                ? "# The exported site\n/"
                        + FileNames.relative(book.root(), export).replaceAll("[\\\\*?\\[]", "\\\\$0") + "/\n\n"
                : "";
        return exported + """
                # Galley's working files, but for the saved outputs of run blocks, which a team may commit
                /.galley/*
                !/.galley/outputs/
                """;
    }

    /** A chapter with only a heading, in which the title is escaped so that it is not read as Markdown. */
    static String chapter(String title) {
        return "# " + title.replaceAll("[\\\\`*_~\\[\\]<>&#{}$]", "\\\\$0") + "\n";
    }
}
