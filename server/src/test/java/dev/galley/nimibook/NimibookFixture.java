package dev.galley.nimibook;

import dev.galley.testing.CommandResult;
import dev.galley.testing.TestBook;
import java.nio.file.Path;

/** A nimibook book in {@code old}, next to the empty folder that it is imported to. */
record NimibookFixture(TestBook old, TestBook imported) {
    private static final String OPENING = "import nimib, nimibook\nnbInit(theme = useNimibook)\n";

    static NimibookFixture in(Path temp) {
        TestBook old = TestBook.in(temp.resolve("old"));
        old.file("nimib.toml", "[nimib]\nsrcDir = \"book\"\nhomeDir = \"docs\"\n");
        return new NimibookFixture(old, TestBook.in(temp.resolve("new")));
    }

    NimibookFixture file(String name, String text) {
        old.file(name, text);
        return this;
    }

    /** The entries start on line 3. */
    NimibookFixture contents(String entries) {
        return file(
                "nbook.nim",
                "import nimibook\nvar book = initBookWithToc:\n" + entries.indent(2) + "nimibookCli(book)\n");
    }

    /** The statements start on line 3. In them, three single quotes stand for three double ones. */
    NimibookFixture page(String name, String statements) {
        return file("book/" + name, OPENING + statements.replace("'''", "\"\"\"") + "\nnbSave\n");
    }

    /** Makes this the book's one page, {@code a.nim}. */
    NimibookFixture only(String statements) {
        return contents("entry(\"A\", \"a\")").page("a.nim", statements);
    }

    CommandResult run() {
        return imported.run("import", old.root().toString(), ".");
    }

    /** What the book's one page becomes, which must give no problem. */
    String convert(String statements) {
        only(statements).run().clean();
        return imported.read("src/a.md");
    }
}
