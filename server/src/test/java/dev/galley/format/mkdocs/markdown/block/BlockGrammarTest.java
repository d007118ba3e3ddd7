package dev.galley.format.mkdocs.markdown.block;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.MkDocsPage;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, {@code ¶} stands for a line break. */
class BlockGrammarTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            a¶- b => <p>a¶- b</p>
            - a¶  - b => <ul><li>a</li><li>b</li></ul>
            - a¶    - b => <ul><li>a<ul><li>b</li></ul></li></ul>
            """)
    void readsAsPythonMarkdownDoes(String markdown, String html) {
        assertThat(html("", markdown)).isEqualTo(html);
    }

    private String html(String extensions, String markdown) {
        return MkDocsPage.render(temp, extensions, markdown.replace('¶', '\n'))
                .html()
                .replaceAll("\\n(?=<)|(?<=>)\\n", "")
                .replace('\n', '¶');
    }
}
