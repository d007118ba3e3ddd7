package dev.galley.nimibook;

import dev.galley.testing.CommandResult;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A nimibook book in {@code old}, next to the empty folder that it is imported to. */
record NimibookFixture(TestBook old, TestBook imported) {
    private static final String PAGE_HEADER = "import nimib, nimibook\nnbInit(theme = useNimibook)\n";

    static NimibookFixture in(Path temp) {
        TestBook old = TestBook.in(temp.resolve("old"));
        old.file("nimib.toml", "[nimib]\nsrcDir = \"book\"\nhomeDir = \"docs\"\n");
        return new NimibookFixture(old, TestBook.in(temp.resolve("new")));
    }

    NimibookFixture file(String name, String text) {
        old.file(name, text);
        return this;
    }

    /** Writes {@code nbook.nim}, in which the entries start on line 3. */
    NimibookFixture contents(String entries) {
        return file(
                "nbook.nim",
                "import nimibook\nvar book = initBookWithToc:\n" + entries.indent(2) + "nimibookCli(book)\n");
    }

    /** Writes {@code nbook.nim} with an entry for each of the pages. */
    NimibookFixture entries(String... pages) {
        return contents(Stream.of(pages)
                .map(page -> "entry(\"" + page + "\", \"" + page + "\")")
                .collect(Collectors.joining("\n")));
    }

    /** Writes a page, in which the statements start on line 3. Three single quotes stand for three double quotes. */
    NimibookFixture page(String name, String statements) {
        return file("book/" + name, PAGE_HEADER + statements.replace("'''", "\"\"\"") + "\nnbSave\n");
    }

    /** Writes a book whose only page, {@code a.nim}, has these statements. */
    NimibookFixture singlePage(String statements) {
        return contents("entry(\"A\", \"a\")").page("a.nim", statements);
    }

    CommandResult run() {
        return imported.run("import", old.root().toString(), ".");
    }

    /** Imports a book with one page, asserts that there is no problem, and returns the chapter's Markdown. */
    String convert(String statements) {
        singlePage(statements).run().clean();
        return imported.read("src/a.md");
    }
}
