package dev.galley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.CommandResult;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code galley build --format}. */
class BuildFormatTest {
    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp);
    }

    @Test
    void everyProblemIsAnAnnotationWithItsPathFromTheRepository() {
        book.file(".git/HEAD", "ref: refs/heads/main\n")
                .file("lib/a, b.md", "\n[dead](gone.md)\n")
                .file("docs/nimib.toml", "")
                .file("docs/src/SUMMARY.md", "- [A](a.md)\n")
                .file("docs/src/a.md", "{{#include \"../../lib/a, b.md\"}}\n\n{{#include gone.txt}}\n");

        CommandResult refused = book.run("build", "docs", "--format", "github").exited(1);
        assertThat(refused.err()).isEmpty();
        assertThat(refused.out().lines())
                .satisfiesExactly(
                        note -> assertThat(note).startsWith("::notice file=docs/nimib.toml::"),
                        link -> assertThat(link).startsWith("::warning file=lib/a%2C b.md,line=2::dead link"),
                        include -> assertThat(include).startsWith("::error file=docs/src/a.md,line=3::cannot include"),
                        summary -> assertThat(summary).startsWith("Nothing was exported"));
        assertThat(book.run("build", "docs", "--format=github", "--keep-going", "--strict", "--no-run")
                        .succeeded()
                        .out())
                .contains("::error file=lib/a%2C b.md,line=2::", "\nExported 1 page");
        assertThat(book.run("build", "absent", "--format=github").exited(2).err())
                .contains("absent: no such folder");
    }

    @Test
    void aFailedOutputIsAnnotatedAndItsLogStaysText() {
        book.settings("[output.html]\n[output.broken]\ncommand = \"sh -c 'echo why >&2; exit 3'\"\n")
                .chapter("a.md", "# A");

        CommandResult result = book.build("--format=github", "--output=broken").exited(1);

        assertThat(result.out()).containsPattern("(?m)^::error file=book.toml,line=\\d+::.*broken");
        assertThat(result.err()).contains("why").doesNotContain("error:");
    }

    @Test
    void onlyTheFlagChoosesTheFormat() {
        book.environment("GALLEY_FORMAT", "junit").chapter("a.md", "[dead](gone.md)");

        assertThat(book.build().succeeded().err()).startsWith("src/a.md:1: warning: dead link");
        assertThat(book.build("--format=junit").exited(2).err()).contains("text", "github");
    }
}
