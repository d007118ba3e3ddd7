package dev.galley.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import dev.galley.testing.TestRepository;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
    @ParameterizedTest
    @CsvSource({
        "*.md, a.md, true",
        "*.md, d/a.md, false",
        "**/*.md, a.md, true",
        "**/*.md, d/e/a.md, true",
        "a/**/b, a/b, true",
        "a/**/b, a/x/y/b, true",
        "a?c, abc, true",
        "a?c, a/c, false",
        "[a-c]x, bx, true",
        "[!a-c]x, bx, false",
        "[, [, true",
        "a\\*, a*, true",
        "a\\*, ab, false",
        "./d/, d, true",
        "d, d/a, false",
        "*a*b, aXbXb, true"
    })
    void matchesAWholePath(String pattern, String path, boolean expected) {
        assertThat(new Glob(pattern).matches(path)).isEqualTo(expected);
    }

    /** Tries every pattern on every path. Each pattern is the {@code .gitignore} of a folder of its own. */
    @Test
    void matchesAsGitDoes(@TempDir Path temp) {
        List<String> patterns = List.of(
                "*.md",
                "/*.md",
                "**/*.md",
                "d/*.md",
                "a/**/b",
                "a?c",
                "[a-c]x",
                "[!a-c]x",
                "[^a-c]x",
                "[]]x",
                "a\\*",
                "\\[",
                "d",
                "/d",
                "d/e",
                "*a*b",
                "a**b",
                "{a,b}.md");
        List<String> paths = List.of(
                "a.md",
                "d/a.md",
                "d/e/a.md",
                "e/d/f",
                "a/b",
                "a/x/y/b",
                "abc",
                "a/c",
                "bx",
                "zx",
                "]x",
                "[",
                "a*",
                "ab",
                "d",
                "aXbXb",
                "{a,b}.md");
        TestBook book = TestBook.in(temp);
        List<String> cases = new ArrayList<>();
        List<String> covered = new ArrayList<>();
        for (int i = 0; i < patterns.size(); i++) {
            book.file(i + "/.gitignore", patterns.get(i) + "\n");
            for (String path : paths) {
                cases.add(i + "/" + path);
                if (Glob.atAnyDepth(patterns.get(i)).covers(path)) {
                    covered.add(i + "/" + path);
                }
            }
        }
        TestRepository repository = new TestRepository(book);
        repository.git("init", "--quiet");

        String ignored = repository.gitReading(
                String.join("\n", cases),
                "-c",
                "core.ignoreCase=false",
                "-c",
                "core.excludesFile=",
                "check-ignore",
                "--stdin");

        assertThat(covered)
                .isNotEmpty()
                .containsExactlyElementsOf(ignored.lines().toList());
    }

    @Test
    void bracesStandForThemselvesAndForEachAlternative() {
        assertThat(Glob.expandBraces("{a, b}.md")).containsExactly("{a, b}.md", "a.md", "b.md");
        assertThat(Glob.expandBraces("{a,{b,c}}/{x,y}")).contains("a/x", "a/y", "b/x", "b/y", "c/x", "c/y");
        assertThat(Glob.expandBraces("{a}{b,")).containsExactly("{a}{b,");
        assertThat(Glob.expandBraces("{,a}")).containsExactly("{,a}", "a");
        assertThat(Glob.expandBraces("{a,b}".repeat(100))).hasSizeLessThan(1010);
    }

    @Test
    void aListIsSplitAtTheCommasOutsideBraces() {
        assertThat(Glob.splitList("*.{csv,tsv},{a,{b,c}},d")).containsExactly("*.{csv,tsv}", "{a,{b,c}}", "d");
        assertThat(Glob.splitList("a},b{,c,")).containsExactly("a}", "b{", "c", "");
    }

    @Test
    void bracesWorkInOnlyAndInExcludeButNotInGitIgnore(@TempDir Path temp) {
        TestBook book =
                TestBook.in(temp).settings("[galley]\nexclude = ['{c,x}.md']").file(".gitignore", "{a,b}.md");
        Stream.of("a", "b", "c", "d", "{a,b}").forEach(name -> book.file(name + ".md", "# Text"));

        book.build("--only", "{b,c,d}.md").clean();
        assertThat(book.files("book")).containsKeys("b.html", "d.html").doesNotContainKeys("a.html", "c.html");

        book.build().clean();
        assertThat(book.files("book")).containsKey("a.html").doesNotContainKeys("c.html", "{a,b}.html");
    }

    @Test
    void aFolderCoversWhatIsInIt() {
        assertThat(new Glob("src/g*").covers("src/guide/a.md")).isTrue();
        assertThat(new Glob("src/g").covers("src/guide/a.md")).isFalse();
    }
}
