package dev.galley.nimibook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.diagnostic.Location;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimSyntaxException;
import dev.galley.testing.Fragments;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TocReaderProperties extends ImportPropertyFixture {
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

    private List<TocReader.TocEntry> readToc(String entries) throws NimSyntaxException {
        List<NimStatement> statements = NimStatement.parse("var book = initBookWithToc:\n  " + entries);
        return TocReader.read(statements, new Location("nbook.nim", 0), new ConfigConverter(problems), problems);
    }

    @Property(seed = "1", tries = 500)
    void anyContentsGiveEntriesThatNestOneLevelAtATime(@ForAll("contents") String entries) throws NimSyntaxException {
        int depth = -1;
        for (TocReader.TocEntry entry : readToc(entries)) {
            assertThat(entry.depth()).isBetween(0, depth + 1);
            assertThat(entry.title()).doesNotContain("\n");
            depth = entry.depth();
        }
        assertProblemsAreWithin("\n" + entries);
    }

    @Example
    void hugeContentsAreRead() throws NimSyntaxException {
        assertThat(readToc("entry \"A\", \"a\"\n  ".repeat(50_000))).hasSize(50_000);
        assertThat(readToc("section \"A\", \"a/b\": ".repeat(20_000) + "draft \"B\""))
                .hasSize(32);
        assertThat(problems).singleElement().asString().contains("limit of 32 deep");
    }
}
