package dev.galley.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.book.settings.Settings;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests what is indexed, and when. {@code SearchTest} tests searching, in a browser. */
class SearchIndexerTest {
    private static final Settings.Search DEFAULT_SETTINGS =
            new Settings.Search(true, 30, 30, false, 2, 1, 1, true, 3, Map.of());

    private final List<String> read = Collections.synchronizedList(new ArrayList<>());

    private SearchablePage page(String text) {
        return new SearchablePage("a.html", List.of("Title"), new Object(), () -> {
            read.add(text);
            return text;
        });
    }

    private static String index(SearchIndexer indexer, SearchablePage... pages) {
        return String.join(
                "",
                indexer.index(pages.length, () -> List.of(pages), DEFAULT_SETTINGS)
                        .files()
                        .get("index.js")
                        .get());
    }

    @Test
    void aPageIsReadWhenFirstAskedForAndNotAgainUntilItChanges() {
        SearchIndexer indexer = new SearchIndexer();
        SearchablePage kept = page("kept");
        SearchablePage old = page("old words");
        assertThat(indexer.index(2, () -> List.of(kept, old), DEFAULT_SETTINGS).files())
                .containsOnlyKeys("index.js", "text-0.js");
        assertThat(read).isEmpty();

        index(indexer, kept, old);
        String edited = index(indexer, kept, page("new words"));
        assertThat(read).containsExactlyInAnyOrder("kept", "old words", "new words");
        assertThat(edited).isEqualTo(index(new SearchIndexer(), page("kept"), page("new words")));
    }

    @Test
    void theLongestRuleDecidesWhetherAChapterIsSearched(@TempDir Path temp) {
        TestBook book = TestBook.in(temp)
                .chapter("d/out.md", "outside")
                .chapter("d/in.md", "inside")
                .chapter("dd.md", "beside")
                .settings("""
                        [output.html.search.chapter]
                        "./d/" = { enable = false }
                        "d/in.md" = { enable = true }
                        "typo.md" = { enable = false }
                        """);
        assertThat(book.build().succeeded().problems())
                .singleElement()
                .asString()
                .contains("warning: output.html.search.chapter names no chapter: typo.md");
        for (String file : List.of("index.js", "text-0.js")) {
            assertThat(book.read("book/_galley/search/" + file))
                    .contains("inside", "beside")
                    .doesNotContain("outside");
        }
    }

    @Test
    void aBookWithoutSearchHasNoneOfItsFiles(@TempDir Path temp) {
        TestBook book = TestBook.in(temp).chapter("a.md", "# A").settings("[output.html.search]\nenable = false");
        book.build().clean();
        assertThat(book.files("book").keySet()).noneMatch(path -> path.contains("search"));
    }
}
