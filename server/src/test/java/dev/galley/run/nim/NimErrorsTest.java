package dev.galley.run.nim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.source.ReadableRoots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The outputs have the shapes that Nim 1.6 and 2.2 print. {@code @} stands for the folder around the book. */
class NimErrorsTest {
    private Path folder;

    @BeforeEach
    void writeBook(@TempDir Path temp) throws IOException {
        folder = temp.toRealPath();
        Files.createDirectories(folder.resolve("book"));
        Files.writeString(folder.resolve("book/page.nim"), """
                # About extra.
                import outer, nimib/extra
                proc draw() {.importc, header: "plot.h".}
                draw()
                """);
        Files.writeString(folder.resolve("book/helper.nim"), "");
        Files.createDirectories(folder.resolve("installed"));
        Files.writeString(folder.resolve("installed/nimib.nim"), "");
    }

    @Test
    void anErrorIsAtTheInnermostLineOfTheBook() {
        assertThat(error("""
                        @/book/page.nim(4, 2) template/generic instantiation of `f` from here
                        @/book/helper.nim(7, 2) template/generic instantiation of `sort` from here
                        @/lib/algorithm.nim(90, 6) Error: type mismatch
                        Expression: x < y
                          [1] x: A

                        Expected one of (first mismatch at [position]):
                        [1] proc `<`(x, y: bool): bool
                        """))
                .isEqualTo(
                        "helper.nim:7: error: the page does not compile: type mismatch; Expression: x < y; [1] x: A, "
                                + "in algorithm.nim:90 (Nim tried proc `<`(x, y: bool): bool)");
        assertThat(error("""
                        stack trace: (most recent call last)
                        @/book/page.nim(3, 19)
                        @/temp/1/code/modules/nimib.nim(10, 5) Error: unhandled exception: @/book/a.txt [IOError]
                        """))
                .isEqualTo("page.nim:3: error: the page does not compile: unhandled exception: a.txt [IOError]");
    }

    @Test
    void theUsualMistakesHaveAHint() {
        String undeclared = "@/book/page.nim(4, 1) Error: undeclared identifier: ";
        assertThat(error(undeclared + "'nb'")).contains("call nbInit");
        assertThat(error(undeclared + "'NbText'")).contains("Galley does not cover it");
        assertThat(error("Error: invalid module name: my page")).contains("name the file like an identifier");
    }

    @Test
    void anErrorInALibraryIsAtTheImportThatLedThere() {
        assertThat(error("""
                        Hint: > (toplevel): import: @/book/page.nim [Processing]
                        Hint: >> page: import: @/installed/outer.nim [Processing]
                        Hint: >>> outer: import: @/installed/inner.nim [Processing]
                        @/installed/inner.nim(5, 8) Error: cannot open file: pkg/zip/files
                        """))
                .startsWith("page.nim:2: error: Nim cannot find the module zip/files")
                .contains("nimble install zip;");
    }

    @Test
    void aModuleOfNimibThatGalleyLacksIsNotCoveredEvenIfItIsInstalled() {
        String expected = "page.nim:2: error: the module nimib/extra is not covered";
        assertThat(error("@/book/page.nim(2, 8) Error: cannot open file: nimib/extra"))
                .startsWith(expected);
        assertThat(error("""
                        Hint: > (toplevel): import: @/book/page.nim [Processing]
                        Hint: >> page: import: @/installed/nimib/extra.nim [Processing]
                        """)).startsWith(expected);
    }

    @Test
    void anErrorOfTheCCompilerIsAtALineWithTheSameName() {
        String failed = "\nError: execution of an external program failed: 'gcc -o program program_hooks.c.o'";
        String header = "@/temp/2/work/page.nim.c:8:10: fatal error: plot.h: No such file or directory" + failed;
        assertThat(error(header)).startsWith("page.nim:3: error: the C compiler failed: plot.h: No such file");
        assertThat(error("page.nim.c:(.text+0x5): undefined reference to `draw'" + failed))
                .startsWith("page.nim:3: error: the C compiler failed: undefined reference to `draw'");
        assertThat(NimErrors.blames(header, Path.of("program_hooks.c"))).isFalse();
        assertThat(NimErrors.blames("program_hooks.c:3:1: error: no" + failed, Path.of("program_hooks.c")))
                .isTrue();
    }

    private String error(String printed) {
        Path root = folder.resolve("book");
        Path modules = folder.resolve("temp/1/code/modules");
        CompilerOutput output = CompilerOutput.parse(printed.replace("@", folder.toString()), root);
        ProgramPaths paths = new ProgramPaths(
                new ReadableRoots(root, List.of(root)),
                root.resolve("page.nim"),
                modules,
                Optional.of(folder.resolve("lib")));
        NimErrors errors = new NimErrors(
                output, paths, new BookSources(paths, List.of()), new NimModules(modules, modules, List.of()));
        return errors.foreignNimibModule().orElseGet(errors::describe).toString();
    }
}
