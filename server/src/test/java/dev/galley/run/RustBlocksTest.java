package dev.galley.run;

import static dev.galley.run.Notebook.block;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.run.rust.RustCode;
import dev.galley.testing.CommandResult;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RustBlocksTest {
    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp);
        RequiredPrograms.rustupVariables().forEach(book::environment);
    }

    @Test
    void blocksShareStateUnlessTheyAreWholeProgramsAndTheirOutputsAreSaved() {
        RequiredPrograms.require("rustc");
        book.settings("[rust]\nedition = \"2021\"\n[output.html.playground]\nrunnable = false\n")
                .environment("RUST_BACKTRACE", "1");
        Element main = book.render(block("rust run", """
                        # struct P(u8); // fn main() {}
                        let name = String::from("é");
                        print!("{:?}", u8::try_from(1u32))""")
                + block("rust run", "#![allow(unused)]\nstruct P;\nprintln!(\"{}\", name); drop(name);")
                + block("rust run fails", "drop(name);")
                + block(
                        "rust run should_panic edition2015",
                        "fn main() {\n    let async = 1;\n    panic!(\"no\");\n}"));

        assertThat(main.select(".boring").text()).isEqualTo("struct P(u8); // fn main() {}");
        List<String> outputs =
                main.select(".output").stream().map(Element::wholeText).toList();
        assertThat(outputs).map(String::strip).startsWith("Ok(1)", "é").hasSize(4);
        assertThat(outputs.get(2))
                .contains("use of moved value", "\n --> block3.rs:1:6\n", "\n1 | drop(name);")
                .doesNotContain("::std::println");
        assertThat(outputs.get(3))
                .contains("thread 'main' panicked at", "block4.rs:3:5")
                .doesNotContain("/");

        book.environment("PATH", "").build().clean();
        book.settings("[rust]\nedition = \"2018\"\n");
        assertThat(book.build().exited(1).err()).contains("src/a.md:1: error: cannot run rust blocks", "install Rust");
    }

    @Test
    void errorsAreAtTheirMarkdownLinesAndATestRunsEachBlockOnce() {
        RequiredPrograms.require("rustc");
        book.chapter(
                "a.md",
                block("rust run", "#![allow(unused)]\n# let a = 1;\nlet b: u8 = \"\";")
                        + block("rust run", "fn main() {\n    None::<u8>.expect(\"gone\");\n}"));
        CommandResult result = book.run("test").exited(1);
        assertThat(result.problems())
                .contains(
                        "src/a.md:4: error: the rust block failed: mismatched types [E0308]",
                        "src/a.md:9: error: the rust block failed: it panicked: gone");
        assertThat(result.out()).isEqualTo("Tested 2 examples in 1 page: 0 passed, 2 failed.\n");
    }

    @Test
    void aBooksOwnTableReplacesTheBuiltInLanguage() {
        book.settings("[galley.run.rust]\ncommand = \"sh\"\n");
        assertThat(book.render(block("rust run should_panic", "echo ${0##*/}"))
                        .select(".output")
                        .text())
                .isEqualTo("galley_page.rust");
    }

    /** The outputs that a book has saved for such a page must stay valid, and its build must not need rustc. */
    @Test
    void aBlockThatIsSavedAsAFileIsNotRun() {
        book.environment("PATH", "").chapter("a.md", block("rust run save=lib.rs", "use absent::Crate;"));
        assertThat(book.build("--strict").succeeded().problems())
                .singleElement()
                .asString()
                .startsWith("src/a.md:1: note: the block is saved as lib.rs, but is not run");
    }

    @Test
    void onlyCodeAtTheTopLevelCanDeclareMain() {
        assertThat(List.of("mod m { fn f() { v! { '}' } } } fn main() {}", "wrap! { fn main() {} }"))
                .allMatch(code -> RustCode.of(code).hasMain());
        assertThat(List.of("mod m { pub fn main() {} }", "impl A { v! {} fn main() {} }"))
                .noneMatch(code -> RustCode.of(code).hasMain());
        assertThat(List.of("pub fn  main () {}", "let q = '\"'; fn main() {}", "fn f<'a>(a: &'a u8) {} fn main() {}"))
                .allMatch(code -> RustCode.of(code).hasMain());
        assertThat(List.of("fn main_loop() {}", "/* fn main() */", "\"\\\" fn main()\"", "r#\"\" fn main()\"#"))
                .noneMatch(code -> RustCode.of(code).hasMain());
    }
}
