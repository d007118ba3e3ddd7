package dev.galley.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.book.settings.Labels;
import dev.galley.support.FileNames;
import dev.galley.testing.CommandResult;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelsTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\w+}");
    private static final Pattern LATIN_WORD = Pattern.compile("[A-Za-z]{2,}");

    @TempDir
    Path temp;

    private static List<String> placeholders(String text) {
        return PLACEHOLDER
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .sorted()
                .toList();
    }

    @Test
    void everyTranslationHasEveryLabelWithItsPlaceholders() throws IOException {
        List<String> languages;
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("galley.checkout"), "web/labels"))) {
            languages = files.map(file -> FileNames.withoutExtension(FileNames.name(file)))
                    .toList();
        }

        assertThat(languages).contains("zh", "ja", "ko", "de", "fr", "es", "pt", "ru");
        for (String language : languages) {
            Labels labels = Labels.forLanguage(language);
            assertThat(labels.equals(Labels.ENGLISH)).as(language).isEqualTo(language.equals("en"));
            assertThat(labels.texts())
                    .as(language)
                    .containsOnlyKeys(Labels.ENGLISH.texts().keySet());
            Labels.ENGLISH
                    .texts()
                    .forEach((key, english) -> assertThat(placeholders(labels.get(key)))
                            .as(language + " " + key)
                            .isEqualTo(placeholders(english)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "pt-BR, Pesquisar",
        "DE_at, Suchen",
        "zh-CN, 搜索",
        "zh-TW, 搜尋",
        "zh-Hant, 搜尋",
        "zh-Hans-HK, 搜索",
        "cy, Search",
        "../de, Search",
        "'', Search"
    })
    void aLanguageTagChoosesItsTranslation(String tag, String search) {
        assertThat(Labels.forLanguage(tag).get("search")).isEqualTo(search);
    }

    @Test
    void theManualListsEveryLabel() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("galley.checkout"), "docs/src/labels.md"));

        assertThat(Labels.ENGLISH.texts().keySet())
                .allSatisfy(key -> assertThat(manual).contains("`" + key + "`"));
    }

    @Test
    void aRussianBookHasNoEnglishWordButTheSidebarsFixedName() {
        TestBook book = TestBook.in(temp)
                .settings("""
                        [book]
                        language = "ru"
                        [output.html]
                        git-repository-url = "https://example.com/r"
                        edit-url-template = "https://example.com/{path}"
                        [output.html.redirect]
                        "/old.html" = "2.html"
                        """)
                .summary("- [Раз](1.md)\n- [Два](2.md)\n- [Три](3.md)\n")
                .file("src/1.md", "# Раз\n")
                .file("src/3.md", "# Три\n")
                .file("src/2.md", """
                        # Два

                        ::: toc
                        :::

                        ## Сноска[^1]

                        [^1]: Текст

                        - [x] да
                        - [ ] нет

                        > [!TIP]
                        > Текст

                        ::: details
                        Текст
                        :::

                        ::: tabs
                        ```
                        1
                        ```
                        :::

                        ```python run
                        1
                        ```
                        """);
        book.build("--no-run");

        Set<String> words = new TreeSet<>();
        for (String path : List.of("2.html", "404.html", "print.html", "old.html", "_galley/contents.html")) {
            Document page = book.page(path);
            Stream.of(
                            List.of(page.text()),
                            page.select("*").eachAttr("aria-label"),
                            page.select("*").eachAttr("title"))
                    .flatMap(List::stream)
                    .flatMap(text -> LATIN_WORD.matcher(text).results())
                    .forEach(word -> words.add(word.group()));
        }
        assertThat(words).containsExactlyInAnyOrder("Table", "of", "contents", "Git", "html");
        assertThat(book.page("2.html").text()).contains("Совет", "Подробности", "Код", "Не выполнялось", "Далее");
    }

    @Test
    void aBookOverridesLabelsAndTheyStayText() {
        TestBook book = TestBook.in(temp)
                .settings("""
                        [book]
                        language = "de"
                        [galley.labels]
                        next = "<b>Vor</b>"
                        details = "<i>Mehr"
                        note = "*Merke* <u>"
                        heading-link = '"><s>'
                        previus = "Davor"
                        """)
                .chapter("a.md", "# A\n\n::: details\nx\n:::\n\n::: note\ny\n:::\n")
                .chapter("b.md", "# B\n");

        CommandResult result = book.build("--strict");

        Document page = book.page("a.html");
        assertThat(page.select("a[rel=next] small, summary, .blockquote-tag-title")
                        .eachText())
                .containsExactly("<i>Mehr", "*Merke* <u>", "<b>Vor</b>");
        assertThat(page.select(".heading-link").attr("aria-label")).isEqualTo("\"><s>");
        assertThat(book.page("b.html").select("a[rel=prev] small").text()).isEqualTo("Zurück");
        assertThat(result.err()).contains("book.toml:8: note:", "previous");
    }

    @Test
    void aTemplateShowsALabelAndFailsOnAnUnknownOne() {
        TestBook book = TestBook.in(temp)
                .settings("[book]\nlanguage = 'fr'\n")
                .chapter("a.md", "# A\n")
                .file("templates/footer.html", "<footer th:text=\"#{view-source}\"></footer>\n");
        book.build();
        assertThat(book.page("a.html").select("footer").text()).isEqualTo("Voir la source");

        book.file("templates/footer.html", "\n<footer th:text=\"#{nxt}\"></footer>\n");
        assertThat(book.run("build").err()).contains("templates/footer.html:2: error:", "there is no label named nxt");
    }
}
