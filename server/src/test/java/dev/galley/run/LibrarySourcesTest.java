package dev.galley.run;

import static dev.galley.run.Notebook.block;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.diagnostic.Location;
import dev.galley.run.model.CellOutput;
import dev.galley.run.model.JavaSettings;
import dev.galley.run.model.LanguageSettings;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A page follows the edits of a library's sources, through the real compiler and the real JVM of its blocks. */
class LibrarySourcesTest {
    private static final String PAGE =
            block("java run", "N + \" \" + Lib.word()") + block("java run fails", "Lib.renamed()");

    private SourceTree tree;
    private CodeRunner runner;
    private Path source;

    private List<CellOutput> saveAndRun(int constant, String word, String... imports) throws IOException {
        Files.writeString(source, """
                package p;
                public class Lib {
                    public static final int N = %d;
                    public static String word() throws Exception { return %s; }
                }
                """.formatted(constant, word));
        tree.refresh(Set.of(source));
        JavaSettings java = new JavaSettings(
                List.of(),
                "",
                List.of(),
                "",
                List.of("../src/main/java"),
                List.of(imports),
                List.of(),
                List.of(),
                Map.of("imports", new Location("book.toml", 7)));
        LanguageSettings language = new LanguageSettings("java", "", List.of(), List.of(), "", "", "", java, true);
        Path page = tree.roots().root().resolve("a.md");
        return runner.runCells(page, Notebook.cells(PAGE), List.of(language), "book.toml", tree.newReader());
    }

    private static List<String> problems(List<CellOutput> cells) {
        return cells.stream()
                .flatMap(cell -> cell.problems().stream())
                .map(problem -> problem.location() + ": " + problem.message())
                .toList();
    }

    @Test
    void aPageShowsEachSaveAndAFaultOfTheLibraryOrOfAnImportIsOneErrorAtItsOwnLine(@TempDir Path project)
            throws IOException {
        Files.writeString(project.resolve("pom.xml"), "<project/>");
        source = Files.createDirectories(project.resolve("src/main/java/p")).resolve("Lib.java");
        Files.writeString(source.resolveSibling("word.txt"), "résumé");
        tree = new SourceTree(ReadableRoots.around(Files.createDirectory(project.resolve("docs")), List.of()));
        String[] imports = {"p.*", "static p.Lib.N"};
        String resource = "new String(Lib.class.getResourceAsStream(\"word.txt\").readAllBytes())";
        runner = new CodeRunner(tree, CodeRunner.Mode.WAIT, false, Map.of("PATH", System.getenv("PATH")), () -> {});
        try {
            assertThat(saveAndRun(1, "\"one\"", imports).get(0).output()).isEqualTo("1 one\n");
            assertThat(problems(saveAndRun(1, "1", imports)))
                    .containsExactly("../src/main/java/p/Lib.java:4: the library does not compile: incompatible"
                            + " types: int cannot be converted to java.lang.String");
            assertThat(saveAndRun(1, resource, imports).get(0).output()).isEqualTo("1 résumé\n");

            List<CellOutput> changedConstant = saveAndRun(2, resource, imports);
            assertThat(changedConstant.get(0).output()).isEqualTo("2 résumé\n");
            assertThat(problems(changedConstant)).isEmpty();

            assertThat(problems(saveAndRun(2, resource, "p.*", "q.*")))
                    .singleElement()
                    .asString()
                    .startsWith("book.toml:7: cannot import q.*: package q does not exist");
        } finally {
            runner.close();
        }
    }
}
