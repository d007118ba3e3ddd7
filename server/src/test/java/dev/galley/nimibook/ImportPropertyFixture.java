package dev.galley.nimibook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.diagnostic.Problem;
import dev.galley.nimibook.chapter.ChapterConverter;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.nimibook.output.OutputFiles;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;

/** Gives each try of a property an empty book, in which pages are converted without being written. */
public abstract class ImportPropertyFixture {
    protected final Set<Problem> problems = new LinkedHashSet<>();
    private Path root;

    @BeforeTry
    protected void createBook() throws IOException {
        problems.clear();
        root = Files.createTempDirectory("galley-import").toRealPath();
    }

    @AfterTry
    protected void deleteBook() throws IOException {
        Files.delete(root);
    }

    protected String convert(String nim) {
        try {
            SourceTree tree = new SourceTree(ReadableRoots.around(root, List.of()));
            ImportContext context =
                    new ImportContext(root, root, tree.newReader(), new OutputFiles(), problems, new HashSet<>());
            return ChapterConverter.convert(context, root.resolve("a.nim"), nim, "a.md", Set.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected void assertProblemsAreWithin(String text) {
        assertThat(problems)
                .allSatisfy(problem -> assertThat(problem.location().line()).isBetween(1, text.split("\n", -1).length));
    }
}
