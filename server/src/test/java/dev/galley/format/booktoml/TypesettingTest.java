package dev.galley.format.booktoml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The settings for formulas, and the scripts that they give to pages. */
class TypesettingTest {
    private static List<String> mathScripts(TestBook book, String page) {
        return book.page(page).select("script[src]").eachAttr("src").stream()
                .map(src -> src.replaceAll(".*_galley/|(-[0-9a-f]{8})?\\.js.*", ""))
                .filter(name -> name.matches("math.*|katex|chemistry|hub"))
                .toList();
    }

    @Test
    void macrosAndOptionsAreOneScriptOnThePagesWithAFormula(@TempDir Path temp) {
        TestBook book = TestBook.in(temp)
                .settings("""
                        [preprocessor.katex]
                        macros = "macros.txt"
                        output = "html"
                        leqno = true
                        min-rule-thickness = -1.0
                        max-size = inf
                        max-expand = 50
                        no-css = true
                        """)
                .file("macros.txt", "# Comment: text\r\n\\to:{a}\r\n\r\n\\to:{#1:\"</script>}\r\n")
                .chapter("a.md", "$x$")
                .chapter("b.md", "$\\ce{H2O}$")
                .chapter("c.md", "Text");

        book.build().clean();

        assertThat(book.read("book/_galley/math-settings.js"))
                .contains("\"macros\":{\"\\\\to\":\"{#1:\\\"</script>}\"}")
                .contains("\"options\":{\"leqno\":true,\"maxExpand\":50.0,\"maxSize\":" + Double.MAX_VALUE + "}");
        assertThat(mathScripts(book, "a.html")).containsExactly("math-settings", "math", "katex");
        assertThat(mathScripts(book, "b.html")).containsExactly("math-settings", "math", "katex", "chemistry");
        assertThat(mathScripts(book, "c.html")).isEmpty();
        assertThat(book.files("book/_galley").keySet()).noneMatch(name -> name.contains("mathjax"));
    }

    @Test
    void whatCannotBeUsedIsReportedAtItsLine(@TempDir Path temp) {
        TestBook book = TestBook.in(temp)
                .file("book.toml", """
                        [preprocessor.katex]
                        macros = "macros.txt"
                        output = "svg"
                        leqno = "yes"
                        max_size = 3
                        """)
                .file("macros.txt", "\\a:{x}\n\\b{y}\n\\c :{z}\n \\d:{z}\n")
                .chapter("a.md", "Text");

        assertThat(book.build().exited(1).err())
                .contains(
                        "macros.txt:2: error: this macro has no colon",
                        "macros.txt:3: note: no formula can use",
                        "macros.txt:4: note: no formula can use",
                        "book.toml:3: note: Galley does not act on preprocessor.katex.output",
                        "book.toml:4: note: Galley does not act on preprocessor.katex.leqno",
                        "did you mean max-size?")
                .doesNotContain("macros.txt:1");
        assertThat(book.delete("macros.txt").build().exited(1).err())
                .contains("book.toml:2: error: cannot read the macros file macros.txt");
    }

    @Test
    void everyPageTypesetsItsSidebarAndALinkMayLeadToAnEquation(@TempDir Path temp) {
        TestBook book = TestBook.in(temp)
                .settings("[output.html]\nmathjax-support = true\n")
                .file("src/SUMMARY.md", "- [A](a.md)\n  - [On \\\\(n\\\\)](b.md)\n")
                .file("src/a.md", "$$ x \\label{e:f} $$")
                .file("src/b.md", "[a](a.md#mjx-eqn-e:f) [b](a.md#mjx-eqn-1)\n[c](a.md#mjx-eqn-g)\n[d](#mjx-eqn-1)");

        assertThat(book.build().succeeded().err())
                .contains("b.md:2: warning: dead link", "b.md:3: warning: dead link")
                .doesNotContain("b.md:1");
        assertThat(mathScripts(book, "b.html")).containsExactly("math-settings", "hub", "math", "mathjax");
    }

    @Test
    void mathJaxIsOnlyOnPagesWithAFormulaAndItsDollarDelimiterIsRead(@TempDir Path temp) {
        TestBook book = TestBook.in(temp)
                .settings("[output.html]\nmathjax-support = true\nadditional-js = ['own.js']\n")
                .file("own.js", "MathJax.Hub.Config({\n  tex2jax: { inlineMath: [['\\\\(', '\\\\)'], ['$', '$']] } });")
                .chapter("a.md", "$x$")
                .chapter("b.md", "Text");

        book.build().clean();

        assertThat(mathScripts(book, "a.html")).containsExactly("math-settings", "hub", "math", "mathjax");
        assertThat(mathScripts(book, "b.html")).containsExactly("hub");
        String notices = book.files("book/_galley").keySet().stream()
                .filter(name -> name.startsWith("licences-mathjax"))
                .findFirst()
                .orElseThrow();
        assertThat(book.read("book/_galley/" + notices))
                .contains("@mathjax/src", "@mathjax/mathjax-tex-font", "mhchemparser", "Apache License");
    }
}
