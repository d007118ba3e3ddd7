package dev.galley.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableOutputTest {
    private static String printing(String format) {
        return "```bash run output=table\nprintf '" + format + "'\n```\n";
    }

    private static List<String> rows(Element output) {
        return output.select("tr").stream()
                .map(row -> String.join(
                        "|", row.children().stream().map(Element::wholeText).toList()))
                .toList();
    }

    @Test
    void csvBecomesATableOfText(@TempDir Path temp) {
        Elements outputs = TestBook.in(temp)
                .render(printing("\\xef\\xbb\\xbf\"a,b\",n,id\\r\\n\"x\\r\\n\"\"y\"\"\",-1.5e3,1\\r\\n"
                                + "\\r\\n<b>*é*,\\033[31m\"1,200\",x2\\r\\n# short\\r\\n")
                        + printing("one\\n1\\n\\n3\\n\\n")
                        + printing("only,header")
                        + printing("")
                        + "```bash run output=table\nseq 0 3000\n```\n"
                        + printing("<log>, \"\\n\\f\\na\\n1") + "```expect\n<log>, \"\na\n1\n```\n")
                .select(".output");

        assertThat(outputs).hasSize(5);
        assertThat(rows(outputs.get(0)))
                .containsExactly("a,b|n|id", "x\n\"y\"|-1.5e3|1", "<b>*é*|1,200|x2", "# short||");
        assertThat(outputs.get(0).select("> .table-wrapper thead th")).hasSize(3);
        assertThat(outputs.get(0).select("[align=right]").eachText()).containsExactly("n", "-1.5e3", "1,200");
        assertThat(rows(outputs.get(1))).containsExactly("one", "1", "", "3");
        assertThat(rows(outputs.get(2))).containsExactly("only|header");
        assertThat(outputs.get(3).select("td")).hasSize(3000);
        assertThat(outputs.get(4).children().eachText()).containsExactly("<log>, \"", "a 1");
    }

    @Test
    void otherOutputLosesNothing(@TempDir Path temp) {
        TestBook book = TestBook.in(temp)
                .chapter(
                        "a.md",
                        printing("a\\n\"open,1")
                                + printing("\"a\"b,c")
                                + printing("a\\n1,2")
                                + printing(",".repeat(99) + "\\nx".repeat(99))
                                + "```bash run fails output=table\necho a,b; false\n```\n");

        assertThat(book.build().exited(0).problems())
                .map(problem -> problem.replaceFirst("src/a.md:(\\d+: \\w+).*", "$1"))
                .containsExactlyInAnyOrder("1: warning", "4: warning", "7: note", "10: warning");
        assertThat(book.page("a.html").select("pre.output").eachText())
                .hasSize(4)
                .contains("a\n\"open,1", "\"a\"b,c", "a,b");
        assertThat(rows(book.page("a.html").selectFirst("div.output"))).containsExactly("a|", "1|2");
    }
}
