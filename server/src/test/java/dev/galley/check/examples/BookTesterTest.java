package dev.galley.check.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.run.Processes;
import dev.galley.run.RequiredPrograms;
import dev.galley.support.DaemonThreads;
import dev.galley.support.Json;
import dev.galley.testing.Await;
import dev.galley.testing.CommandResult;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/** {@code galley test}. Linking a Rust program is slow, so most of the Rust examples here fail to compile. */
class BookTesterTest {
    private TestBook book;
    private Path temporaryFiles;

    @BeforeEach
    void create(@TempDir Path temp) throws IOException {
        temporaryFiles = Files.createDirectory(temp.resolve("tmp"));
        book = TestBook.in(temp).environment("TMPDIR", temporaryFiles.toString());
    }

    private void useRust() {
        RequiredPrograms.require("rustc", "rustdoc");
        RequiredPrograms.rustupVariables().forEach(book::environment);
    }

    private static List<String> listed(CommandResult result, String key, String... fields) throws IOException {
        List<?> items = (List<?>) ((Map<?, ?>) Json.read(result.out())).get(key);
        return items.stream()
                .map(item -> Stream.of(fields)
                        .map(field -> String.valueOf(((Map<?, ?>) item).get(field)))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void theRustOfAMkDocsSiteIsNotGivenToRustdoc() {
        CommandResult result = book.file("mkdocs.yml", "site_name: Site\n")
                .file("docs/index.md", "```rust\nlet a = ...;\n```\n\n```\ntext\n```\n")
                .run("test", "mkdocs.yml");

        assertThat(result.status()).isZero();
        assertThat(result.err()).doesNotContain("index.md");
    }

    @Test
    void rustExamplesAreTestedByRustdocsRulesAndFailAtTheirOwnLines() throws Exception {
        useRust();
        book.settings("[rust]\nedition = \"2021\"\n")
                .file("lib/answer.rs", "pub const N: u8 = 42;")
                .file(
                        "x.rs",
                        "#![allow(unused)]\nfn main() {\n    let s = \"é\";\n    assert!(s.is_empty(), \"full\");\n}\n")
                .chapter("a.md", """
                        > ```rust,should_panic title="f(x)" linenos
                        > # extern crate answer;
                        > assert_eq!(u8::try_from(1u32), Ok(answer::N));
                        > ```

                        - ```edition2015,no_run
                          let async = loop {};
                          ```

                        ::: note
                        ```rust,compile_fail,E0308
                        let a: u8 = "";
                        ```
                        :::

                        ```rust,ignore (not Rust)
                        )(
                        ```

                        ```rust
                        // A comment.

                        # let a = 1;
                        let b: u8 = "x";
                        ```

                        ```rust
                        {{#rustdoc_include ../x.rs:3}}
                        ```

                            indented();

                        ```rust,compile_fail
                        ```

                        ```rust
                        #![allow(unused)]
                        extern crate absent;
                        ```

                        ```rust,editable,no_run
                        )(
                        ```

                        ```rust
                        {{#include gone.rs}}
                        ```

                        ```rust timeout=1ms
                        loop {}
                        ```

                        ```text
                        )(
                        ```
                        """);
        assertThat(new ProcessBuilder("rustc", "--crate-type=lib", "answer.rs")
                        .directory(book.path("lib").toFile())
                        .inheritIO()
                        .start()
                        .waitFor())
                .isZero();
        CommandResult result =
                book.run("test", "--format", "json", "-L", "src,lib", "-L", ".").exited(1);

        assertThat(listed(result, "examples", "line", "status"))
                .containsExactly(
                        "1 passed",
                        "6 passed",
                        "11 passed",
                        "16 ignored",
                        "20 failed",
                        "27 failed",
                        "31 failed",
                        "33 failed",
                        "36 failed",
                        "41 ignored",
                        "45 skipped",
                        "49 failed");
        assertThat(listed(result, "problems", "path", "line", "message", "hint"))
                .satisfiesExactly(
                        include -> assertThat(include).startsWith("src/a.md 46 cannot include gone.rs"),
                        type -> assertThat(type)
                                .isEqualTo("src/a.md 24 the rust example failed: mismatched types [E0308] "),
                        panic -> assertThat(panic)
                                .isEqualTo(
                                        "x.rs 4 the rust example failed: it panicked: full the block is at src/a.md:27"),
                        indented ->
                                assertThat(indented).startsWith("src/a.md 31 ").contains("`indented`"),
                        compiled ->
                                assertThat(compiled).startsWith("src/a.md 33 ").contains("compiled successfully"),
                        crate -> assertThat(crate).startsWith("src/a.md 38 ").contains("`absent`"),
                        loop -> assertThat(loop).startsWith("src/a.md 49 the rust example timed out"));
        assertThat(listed(result, "examples", "output").get(4))
                .contains("\n  --> src/a.md:24:13\n   |\n24 | let b: u8 = \"x\";\n");
        assertThat(listed(result, "notes", "line", "hint")).containsExactly("41 write no_run directly after rust");
        assertThat(result.out()).doesNotContain(temporaryFiles.toString(), "example.md");
        assertThat(result.err()).isEqualTo("Tested src/a.md: 3 passed, 6 failed, 2 ignored, 1 skipped\n");
        assertThat(temporaryFiles).isEmptyDirectory();
    }

    @Test
    void onlyABookWithRustExamplesNeedsRustdoc() {
        book.environment("PATH", temporaryFiles.toString()).chapter("a.md", "```\nlet a = 1;\n```\n");
        assertThat(book.run("test").succeeded().err()).contains("src/a.md:1: note: blocks without a language");

        book.file("src/a.md", "```java\nint a;\n```\n\n```java\nint b;\n```\n\n```\nplain\n```\n\n    indented\n");
        assertThat(book.run("test").clean().out()).isEqualTo("Found no example to test in 1 page.\n");

        book.chapter("b.md", "```rust,ignore\n```\n");
        CommandResult mixed = book.run("test").succeeded();
        assertThat(mixed.out()).isEqualTo("Tested 1 example in 2 pages: 0 passed, 0 failed, 1 ignored.\n");
        assertThat(mixed.err()).contains("src/a.md:9: note: blocks without a language are not tested");

        book.settings("[rust]\nedition = \"2021\"\n");
        assertThat(book.run("test").exited(2).err()).contains("rustdoc was not found", "install Rust");
        book.run("test", "--only", "b.md").succeeded();
        book.settings("").chapter("c.md", "```rust,ignore\n```\n").run("test").exited(2);
    }

    @Test
    void examplesInAdmonishBlocksAreTestedOnlyIfTheBookAsks() {
        book.environment("PATH", temporaryFiles.toString())
                .settings("[preprocessor.admonish]\n")
                .chapter("a.md", "~~~admonish\n```rust\n```\n~~~\n");
        assertThat(book.run("test").succeeded().err()).contains("1 ignored", "src/a.md:2: note: as in mdBook");
        book.settings("[preprocessor.admonish.renderer.test]\nrender_mode = \"strip\"\n");
        assertThat(book.run("test").exited(2).err()).contains("the book has Rust examples");
    }

    @Test
    void runBlocksRunAfreshAndNothingIsWritten() throws Exception {
        book.file("state", "0")
                .environment("STATE", book.path("state").toString())
                .chapter("a.md", """
                        ```text save=a.txt
                        ```
                        ```bash run hide=all
                        touch made "$GALLEY_OUT/a.svg"; printf '<&"]]>\\1\\357\\277\\277\\033[31m é%%\\n'
                        (exit "$(cat "$STATE")")
                        ```
                        ```bash run
                        true
                        ```
                        ```bash run fails
                        false
                        ```
                        """);
        assertThat(book.run("test").succeeded().out()).isEqualTo("Tested 3 examples in 1 page: 3 passed, 0 failed.\n");
        assertThat(book.files(".")).containsOnlyKeys("state", "src/SUMMARY.md", "src/a.md");

        book.build().clean();
        book.file("state", "3").chapter("b.md", "{{#include gone.md}}");
        Map<String, byte[]> before = book.files(".");
        CommandResult text = book.run("test").exited(1);
        assertThat(text.out())
                .isEqualTo(
                        "Tested 3 examples in 2 pages: 0 passed, 1 failed, 2 skipped. The book has 1 other error.\n");
        assertThat(text.err())
                .containsPattern("src/a.md:[35]: error: the bash block failed: it exited with status 3.*\n    <&\"]]>")
                .contains("src/b.md:1: error: cannot include gone.md");
        assertThat(book.run("test", "--format", "github").exited(1).out())
                .containsPattern("(?m)^::error file=src/a.md,line=[35]::the bash block failed.*%0A<&.*é%25$");

        Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(
                        book.run("test", "--format", "junit").exited(1).out())));
        assertThat(Stream.of(
                        "concat(/*/@tests, /*/@failures, /*/@errors, /*/@skipped)",
                        "concat(count(//testcase), count(//failure), count(//error), count(//skipped))",
                        "//testcase[failure]/@name",
                        "substring-after(//failure, '\n')"))
                .map(path -> XPathFactory.newInstance().newXPath().evaluate(path, xml))
                .containsExactly("4112", "4112", "src/a.md:3 (bash run)", "<&\"]]>\uFFFD é%");
        assertThat(book.files(".")).usingRecursiveComparison().isEqualTo(before);
        assertThat(temporaryFiles).isEmptyDirectory();
    }

    @Test
    void aChapterIsChosenByItsTitleOrPathAndSeenAsPreprocessorsLeaveIt() throws IOException {
        RequiredPrograms.require("python");
        book.summary("- [The `Vec` type](a.md)\n- [B](b/README.md)\n")
                .file("src/a.md", "```rust,ignore\n```\n")
                .file("src/b/README.md", "```rust,ignore\n```\n\n```RENDERER\n```\n");
        for (String name : List.of("The `Vec` type", "The Vec type", "a.md", "./src/a.md")) {
            assertThat(book.run("test", "-c", name).succeeded().problems())
                    .containsExactly("Tested src/a.md: 0 passed, 0 failed, 1 ignored");
        }
        assertThat(book.run("test", "--chapter", "b.md").exited(2).err()).contains("no chapter has the title or path");
        assertThat(book.run("test", "--only", "c").exited(2).err()).contains("matches no page");
        assertThat(book.run("test", "--only", "b", "-c", "a.md").exited(2).err())
                .contains("leaves out");

        book.settings("[preprocessor.p]\ncommand = \"python3 p.py\"\n").file("p.py", """
                import json, sys
                if len(sys.argv) == 1:
                    context, book = json.load(sys.stdin)
                    print(json.dumps(book).replace("RENDERER", "rust,ignore" * (context["renderer"] == "test") or "c"))
                """);
        CommandResult result = book.run("test", "--format", "json", "-c", "b/index.md");
        assertThat(listed(result.succeeded(), "examples", "path", "line"))
                .containsExactly("src/b/README.md 1", "src/b/README.md 4");
        assertThat(book.path(".galley")).doesNotExist();
        assertThat(book.environment("GALLEY_NO_RUN", "true")
                        .run("test")
                        .exited(2)
                        .err())
                .contains("forbids");
    }

    @Test
    void anInterruptLeavesNoProcessAndNoTemporaryFolder() throws Exception {
        useRust();
        book.environment("PID_FILE", book.path("pid").toString()).chapter("a.md", """
                ```rust
                std::fs::write(env!("PID_FILE"), std::process::id().to_string()).unwrap();
                loop { std::thread::park(); }
                ```
                """);
        FutureTask<CommandResult> test = new FutureTask<>(() -> book.run("test"));
        Thread thread = DaemonThreads.start("command", test);
        Await.until(() -> assertThat(book.path("pid")).isNotEmptyFile());
        thread.interrupt();

        assertThat(test.get().exited(2).err()).contains("interrupted");
        assertThat(temporaryFiles).isEmptyDirectory();
        Processes.awaitGone(book.read("pid"));
    }
}
