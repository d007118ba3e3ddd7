package dev.galley.scaffold;

import dev.galley.book.Book;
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

            To add a chapter, list it in `SUMMARY.md`. Then write its file, or let `galley init` create it.
            """;

    private StarterTexts() {}

    /** @param inPlace whether the chapters are in the book's own folder, which must stay so once it has settings */
    static String settings(String title, boolean inPlace) {
        // A JSON string is a TOML string, but for this one character.
        String quoted = Json.write(title).replace("\u007f", "\\u007F");
        return "[book]\ntitle = " + quoted + "\nlanguage = \"en\"\n" + (inPlace ? "src = \".\"\n" : "");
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

    /** A chapter with nothing but its title, which stays text. */
    static String chapter(String title) {
        return "# " + title.replaceAll("[\\\\`*_~\\[\\]<>&#{}$]", "\\\\$0") + "\n";
    }
}
