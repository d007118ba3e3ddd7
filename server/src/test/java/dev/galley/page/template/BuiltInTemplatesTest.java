package dev.galley.page.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInTemplatesTest {
    /** The copies that {@code init --theme} writes give the same pages as the built-in templates, whatever the text. */
    @ParameterizedTest
    @ValueSource(
            strings = {"", " ", "No", "off", "Plain", "<a b=\"c\">&amp; é活😀 ${x} [[y]]", "\uFDD00&\uFDD0", "_galley/"})
    void copiesOfTheBuiltInTemplatesGiveTheSamePages(String text, @TempDir Path temp) {
        TestBook book = TestBook.in(temp)
                .settings("""
                        [book]
                        title = 'TEXT'
                        [output.html]
                        additional-js = ['own.js']
                        site-url = 'https://example.com/a&b/'
                        git-repository-url = 'TEXT'
                        edit-url-template = 'TEXT'
                        """.replace("TEXT", text))
                .file("own.js", "")
                .file("theme/favicon.svg", "<svg/>")
                .chapter("first.md", "# " + text)
                .chapter("it's.md", "---\ntitle: '" + text + "'\ndescription: '" + text + "'\n---\n" + text)
                .chapter("twin.md", "---\ntitle: Twin\ndescription: Of the same shape\n---\nOther text")
                .chapter("d/code.md", "```java\n```\n{{#include <gone>.md}}")
                .chapter("d/e/last.md", "");
        book.build("--keep-going").succeeded();
        Map<String, byte[]> builtIn = book.files("book");

        book.run("init", "--theme").succeeded();
        book.build("--keep-going").succeeded();

        assertThat(book.files("templates")).containsKeys("page.html", "head.html", "contents.html");
        assertThat(builtIn).containsKeys("twin.html", "print.html", "404.html", "_galley/contents.html");
        builtIn.forEach(
                (path, bytes) -> assertThat(new String(bytes, UTF_8)).as(path).isEqualTo(book.read("book/" + path)));
    }
}
