package dev.galley.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.ast.FenceAttributes;
import dev.galley.run.model.CellOutput;
import dev.galley.run.model.CodeCell;
import dev.galley.run.model.LanguageSettings;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs pages of plain fences through one {@link CodeRunner}, so that many tests share a warm compiler. */
final class Notebook implements AutoCloseable {
    private final SourceTree tree;
    private final CodeRunner runner;
    private final AtomicInteger pages = new AtomicInteger();

    record PageOutputs(List<CellOutput> cells) {
        List<String> outputs() {
            return cells.stream().map(CellOutput::output).toList();
        }

        /** Each problem as {@code line: message}. */
        List<String> problems() {
            return cells.stream()
                    .flatMap(cell -> cell.problems().stream())
                    .map(problem -> problem.location().line() + ": " + problem.message())
                    .toList();
        }

        /** Asserts that the page had no problem, and returns its outputs. */
        List<String> clean() {
            assertThat(problems()).as("%s", outputs()).isEmpty();
            return outputs();
        }
    }

    Notebook(Path folder) throws IOException {
        tree = new SourceTree(ReadableRoots.around(folder, List.of()));
        runner = new CodeRunner(tree, CodeRunner.Mode.WAIT, false, Map.of("PATH", System.getenv("PATH")), () -> {});
    }

    /** A fenced block. It takes three more lines than its code: the two fences and a blank line. */
    static String block(String attributes, String code) {
        return "```" + attributes + "\n" + code.stripTrailing() + "\n```\n\n";
    }

    PageOutputs run(String markdown, LanguageSettings... languages) {
        Path page = tree.roots().root().resolve(pages.incrementAndGet() + ".md");
        return new PageOutputs(
                runner.runCells(page, cells(markdown), List.of(languages), "book.toml", tree.newReader()));
    }

    static List<CodeCell> cells(String markdown) {
        List<String> lines = markdown.lines().toList();
        List<CodeCell> cells = new ArrayList<>();
        int at = 0;
        while (at < lines.size()) {
            if (lines.get(at).startsWith("```")) {
                FenceAttributes fence = FenceAttributes.parse(lines.get(at).substring(3));
                Location place = new Location("a.md", at + 1);
                List<String> rest = lines.subList(at + 1, lines.size());
                List<String> code = rest.subList(0, rest.indexOf("```"));
                cells.add(CodeCell.of(
                        fence.words().get(0),
                        String.join("\n", code) + "\n",
                        line -> place.atLine(place.line() + line),
                        place,
                        fence.words(),
                        fence.values(),
                        Notebook::reject));
                at += code.size() + 1;
            }
            at++;
        }
        return cells;
    }

    private static void reject(Problem problem) {
        throw new AssertionError(problem.toString());
    }

    @Override
    public void close() {
        runner.close();
    }
}
