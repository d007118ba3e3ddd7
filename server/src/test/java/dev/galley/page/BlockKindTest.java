package dev.galley.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.book.settings.Labels;
import dev.galley.book.settings.RustSettings;
import dev.galley.book.settings.Settings;
import dev.galley.format.mdbook.MdBookFormat;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.page.block.BuiltInBlocks;
import dev.galley.page.model.PageOptions;
import dev.galley.page.model.RenderedPage;
import dev.galley.page.render.BlockKind;
import dev.galley.run.CodeRunner;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A kind of block works with nothing but its class, its template and its place in the list of kinds. */
class BlockKindTest {
    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp);
    }

    @Test
    void anAddedKindIsRenderedWithItsOptionsAndBundle() throws IOException {
        RenderedPage page = render("::: rating Good stars=4\n:::");

        assertThat(html(page)).isEqualTo("<meter class=\"rating\" value=\"4\">Good</meter>\n");
        assertThat(page.bundles()).containsExactly("rating");
        assertThat(page.problems()).isEmpty();
    }

    @Test
    void anAddedKindsExtensionIsInstalledAndItsNodeIsABlockAtAnyDepth() throws IOException {
        RenderedPage page = render("★★\n\n> ★★★");

        assertThat(Jsoup.parse(html(page))
                        .select("body > meter, blockquote > meter")
                        .eachAttr("value"))
                .containsExactly("2", "3");
    }

    @Test
    void aMisspeltOptionOrNameOfAnAddedKindGetsASuggestion() throws IOException {
        assertThat(render("::: rating strs=4\n:::\n::: ratnig\n:::").problems())
                .map(problem -> problem.message() + ": " + problem.hint())
                .containsExactly(
                        "::: rating has no option strs: did you mean stars?",
                        "there is no container named ratnig: did you mean rating?");
    }

    @Test
    void aBundleIsLoadedOnlyIfItsKindAppearsInMarkdownOrRawHtml() throws IOException {
        assertThat(render("Text").bundles()).isEmpty();
        assertThat(render("<div class=\"mermaid\"></div>\n\n<div class=\"rating\"></div>")
                        .bundles())
                .containsExactly("mermaid", "rating");
    }

    @Test
    void aPageKnowsOfMarkupOutputInAnIncludedBlockThatHasNotRun() throws IOException {
        book.file("part.md", "```bash run output=html\necho\n```");

        assertThat(render("{{#include part.md}}").hasMarkupOutput()).isTrue();
        assertThat(render("```bash run\necho output=html\n```").hasMarkupOutput())
                .isFalse();
        assertThat(render("```bash run output=markdown hide=output\necho\n```").hasMarkupOutput())
                .isFalse();
    }

    private RenderedPage render(String markdown) throws IOException {
        List<BlockKind<?>> kinds = new ArrayList<>(BuiltInBlocks.KINDS);
        kinds.add(0, new RatingBlock());
        SourceTree tree =
                new SourceTree(ReadableRoots.around(book.file("a.md", markdown).root(), List.of()));
        SyntaxOptions syntax = new SyntaxOptions(true, false, false, false, false, false, "");
        PageOptions options = new PageOptions(
                null,
                syntax,
                MdBookFormat.markdown(List.of()),
                new Settings.Blocks(false, Map.of(), 2),
                Labels.ENGLISH,
                List.of(),
                null,
                RustSettings.DEFAULT,
                "book.toml");
        try (CodeRunner runner = new CodeRunner(tree, CodeRunner.Mode.SAVED, false, Map.of(), () -> {})) {
            return new PageRenderer(options, tree, kinds)
                    .render(tree.roots().root().resolve("a.md"), null, runner, tree.newReader());
        }
    }

    private static String html(RenderedPage page) {
        return page.body().html(Object::toString);
    }
}
