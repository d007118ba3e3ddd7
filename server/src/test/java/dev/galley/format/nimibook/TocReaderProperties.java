package dev.galley.format.nimibook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimSyntaxException;
import dev.galley.run.program.TocEntry;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.testing.Fragments;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TocReaderProperties {
    private static final ReadableRoots NO_FILES =
            new ReadableRoots(Path.of("book").toAbsolutePath(), List.of());

    private final List<Problem> problems = new ArrayList<>();

    @Provide
    Arbitrary<String> contents() {
        return Fragments.of(
                "\n  ",
                "\n    ",
                "\n",
                "entry",
                "section",
                "draft",
                "(\"A\", \"a\")",
                " \"B\"",
                " \"../b/\"",
                " \"\"",
                ",",
                ":",
                " numbered = false",
                " rfile = ",
                " # c\n",
                "()",
                "book.title",
                " = ",
                " newToc",
                ".");
    }

    private List<TocEntry> readToc(String entries) throws NimSyntaxException {
        List<NimStatement> statements = NimStatement.parse("var book = initBookWithToc:\n  " + entries);
        problems.clear();
        NimibookConfig config = NimibookConfig.read(new SourceTree(NO_FILES).newReader(), new ArrayList<>());
        return TocReader.read(statements, new Location("nbook.nim", 0), config, problems)
                .entries();
    }

    @Property(seed = "1", tries = 500)
    void anyContentsGiveEntriesThatNestOneLevelAtATime(@ForAll("contents") String entries) throws NimSyntaxException {
        int depth = -1;
        for (TocEntry entry : readToc(entries)) {
            assertThat(entry.depth()).isBetween(0, depth + 1);
            assertThat(entry.location().line()).isBetween(2, entries.split("\n", -1).length + 1);
            depth = entry.depth();
        }
        assertThat(problems).isEmpty();
    }

    @Example
    void hugeContentsAreRead() throws NimSyntaxException {
        assertThat(readToc("entry \"A\", \"a\"\n  ".repeat(50_000))).hasSize(50_000);
        assertThat(readToc("section \"A\", \"a/b\": ".repeat(20_000) + "draft \"B\""))
                .hasSize(32);
        assertThat(problems).singleElement().asString().contains("limit of 32 deep");
    }
}
