package dev.galley.format.mkdocs.markdown.emoji;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.galley.testing.MkDocsPage;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmojiTest {
    private static final String MATERIAL_INDEX = "emoji_index: !!python/name:material.extensions.emoji.twemoji ";

    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pymdownx.emoji | :smile: :+1: :thumbsup: :heart: :flag_de: | 😄 👍 👍 ❤️ 🇩🇪
            pymdownx.emoji | at 10:30:15, :no_such: and `:smile:`      | at 10:30:15, :no_such: and :smile:
            pymdownx.emoji | \\:smile: :material-clock:                 | :smile: :material-clock:
            attr_list      | :smile:                                   | :smile:
            pymdownx.emoji: {emoji_index: !!python/name:pymdownx.emoji.gemoji } | :de: :flag_de: | 🇩🇪 :flag_de:
            """)
    void knownNamesBecomeCharacters(String extensions, String markdown, String text) {
        assertEquals(text, MkDocsPage.render(temp, extensions, markdown).body().text());
    }

    @Test
    void materialsIndexHasFourSetsOfIcons() {
        MkDocsPage page = MkDocsPage.render(
                temp,
                "attr_list, pymdownx.emoji: {" + MATERIAL_INDEX + "}",
                ":material-clock-fast:{ .lg } :fontawesome-brands-github: :octicons-arrow-right-24: :simple-python:"
                        + " :material-no-such:");

        assertEquals(4, page.body().select("span.twemoji > svg:has(path)").size());
        assertEquals(1, page.body().select("span.twemoji.lg").size());
        assertEquals(":material-no-such:", page.body().text());
        assertEquals(List.of(), page.problems());
    }

    @Test
    void anIconOfTheSiteIsNamedByItsPath() {
        TestBook.in(temp)
                .file("overrides/.icons/shop/cart.svg", "<?xml version=\"1.0\"?>\n<svg><circle r=\"3\"/></svg>\n");

        MkDocsPage page = MkDocsPage.render(
                temp,
                "pymdownx.emoji: {options: {custom_icons: [overrides/.icons]}, " + MATERIAL_INDEX + "}",
                ":shop-cart:");

        assertEquals("<p><span class=\"twemoji\"><svg><circle r=\"3\"/></svg></span></p>", page.html());
    }
}
