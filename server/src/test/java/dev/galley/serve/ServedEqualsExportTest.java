package dev.galley.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Await;
import dev.galley.testing.HttpReply;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rule that must always hold: after any sequence of edits, what is served equals a fresh export. */
class ServedEqualsExportTest {
    private static final List<String> FOLDERS = List.of("src/", "src/x/", "src/x/y/", "src/z/");
    private static final List<String> NAMES = List.of("a.md", "b.md", "README.md", "index.md", "p.txt", "i.png");

    private TestBook book;
    private Random random;

    /** The kinds of text that a page may get, each with a place for the path of another file. */
    private List<String> references;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void afterRandomEdits(long seed, @TempDir Path temp) {
        random = new Random(seed);
        references = List.of("[link](%s)", "![image](%s)", "{{#include %s}}", "```rust\n%s\n```", "[folder](%s/..)");
        book = TestBook.in(temp)
                .settings("[book]\nsrc = 'src'\n")
                .file("own.css", "p { background: url(theme/back.png) }");
        assertServedEqualsExport(".", this::editMdBook);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void afterRandomEditsOfAMkDocsSite(long seed, @TempDir Path temp) {
        random = new Random(seed);
        references = List.of(
                "[link](%s#title-1)",
                "!!! note\n    ![image](%s)",
                "--8<-- \"%s\"",
                "--8<-- \"parts/part.md\"",
                "<a href=\"%s/..\">HTML</a>");
        book = TestBook.in(temp).file("mkdocs.yml", anyMkDocsSettings()).file("base.yml", anyInheritedSettings());
        assertServedEqualsExport("mkdocs.yml", this::editMkDocsSite);
    }

    private void assertServedEqualsExport(String bookArgument, Runnable edit) {
        book.file("src/keep.md", "# Keep");
        IntStream.range(0, 10).forEach(unused -> write(anyFile()));
        Set<String> everPublished = new TreeSet<>();
        try (RunningPreview served = book.serve(bookArgument)) {
            served.open("a.html");
            for (int round = 0; round < 8; round++) {
                for (int step = random.nextInt(6); step >= 0; step--) {
                    edit.run();
                    served.get(anyFile().substring("src/".length()).replace(".md", step % 2 == 0 ? ".html" : "/"));
                }
                book.build(bookArgument, "--keep-going", "-d", "../fresh" + round)
                        .succeeded();
                Map<String, byte[]> export = book.files("../fresh" + round);
                export.remove(".galley-manifest.json");
                everPublished.addAll(export.keySet());
                Await.until(() -> assertServes(served.settle(), export, everPublished));
            }
        }
    }

    private static void assertServes(RunningPreview served, Map<String, byte[]> export, Set<String> paths) {
        for (String path : paths) {
            HttpReply reply = served.get(path);
            if (export.containsKey(path)) {
                assertThat(new String(reply.withoutLiveClient(), UTF_8))
                        .as(path)
                        .isEqualTo(new String(export.get(path), UTF_8));
            } else if (!path.startsWith("_galley/")) {
                assertThat(reply.status()).as(path).isEqualTo(404);
            }
        }
    }

    private void editMdBook() {
        String file = anyFile();
        String folder = pick(FOLDERS.subList(1, FOLDERS.size()));
        switch (random.nextInt(15)) {
            case 0, 1 -> deleteIfThere(file);
            case 2 -> moveIfPossible(file, anyFile());
            case 3 -> moveIfPossible(folder, pick(FOLDERS));
            case 4 -> deleteIfThere(pick(List.of(folder, "src/SUMMARY.md", "templates", "theme", "src/404.md")));
            case 5, 6 -> book.summary(anySummary());
            case 7, 9 -> book.settings(anySettings());
            case 10 -> write(pick(List.of("src/404.md", "theme/favicon.svg", "theme/back.png", "src/theme/back.png")));
            case 8 ->
                book.file(
                        "templates/" + pick(List.of("footer", "blocks/code")) + ".html",
                        "<b>" + random.nextInt(9) + "</b>");
            default -> write(file);
        }
    }

    /** A README beside an index would be an error, during which the preview keeps the last good contents. */
    private String anySummary() {
        List<String> names = List.of("a.md", "b.md", pick(List.of("README.md", "index.md")));
        return IntStream.range(0, 5)
                .mapToObj(n -> "  ".repeat(random.nextInt(3)) + "- [T" + random.nextInt(9) + "]("
                        + pick(FOLDERS).substring(4) + pick(names) + ")\n")
                .collect(Collectors.joining());
    }

    private String anySettings() {
        String page = pick(FOLDERS).substring("src".length()) + pick(List.of("a.html", "index.html", "old.html"));
        return "[book]\nsrc = 'src'\ntitle = 'T" + random.nextInt(9) + "'\n[output.html]\n"
                + someOf(
                        "additional-css = ['own.css']",
                        "cname = 'example.com'",
                        "site-url = '/notes/'",
                        "print.enable = false",
                        "search.heading-split-level = 0",
                        "search.chapter.x.enable = false",
                        "redirect.'" + page + "' = '/keep.html'",
                        "redirect.'" + page + "#title-1' = '/b.html'");
    }

    private void editMkDocsSite() {
        String file = anyFile();
        String folder = pick(FOLDERS.subList(1, FOLDERS.size()));
        switch (random.nextInt(14)) {
            case 0, 1 -> deleteIfThere(file);
            case 2 -> moveIfPossible(file, anyFile());
            case 3 -> moveIfPossible(folder, pick(FOLDERS));
            case 4 -> deleteIfThere(pick(List.of(folder, "parts", "src/own.css")));
            case 5, 6 -> book.file("mkdocs.yml", anyMkDocsSettings());
            case 7, 8 -> book.file("base.yml", anyInheritedSettings());
            case 9, 10 -> write(pick(List.of("parts/part.md", "parts/part.md", "src/own.css", "src/404.md")));
            case 11 -> book.file(file, "---\ntitle: Meta " + random.nextInt(9) + "\n---\nText");
            default -> write(file);
        }
    }

    private String anyMkDocsSettings() {
        return "INHERIT: base.yml\n"
                + someOf(
                        "site_name: T" + random.nextInt(9),
                        "nav: [keep.md, %s, Part: [Named: %s, %s]]".formatted(anyPage(), anyPage(), anyPage()),
                        "exclude_docs: " + pick(List.of("y/", "b.md", "/z/*.txt")),
                        "extra_css: [own.css]",
                        "plugins: [redirects: {redirect_maps: {old.md: %s}}]".formatted(anyPage()));
    }

    private String anyInheritedSettings() {
        return "site_name: Base\ndocs_dir: src\n"
                + someOf(
                        "use_directory_urls: false",
                        "site_url: https://example.com/notes/",
                        "theme: {name: material, logo: i.png, features: [navigation.indexes]}")
                + "\nmarkdown_extensions:\n  - pymdownx.snippets: {base_path: [., src]}\n"
                + someOf("  - admonition", "  - toc: {separator: _}");
    }

    private String anyPage() {
        return pick(FOLDERS).substring("src/".length()) + pick(NAMES.subList(0, 4));
    }

    private String someOf(String... lines) {
        return Stream.of(lines).filter(unused -> random.nextBoolean()).collect(Collectors.joining("\n"));
    }

    private void write(String file) {
        StringBuilder text = new StringBuilder("# Title " + random.nextInt(4) + "\n\n");
        for (int n = random.nextInt(4); n > 0; n--) {
            String other =
                    Path.of(file).getParent().relativize(Path.of(anyFile())).toString();
            text.append(pick(references).formatted(other)).append("\n\n");
        }
        if (random.nextBoolean()) {
            book.file(file, text.toString());
        } else {
            book.file(file + ".tmp", text.toString()).move(file + ".tmp", file);
        }
    }

    private void deleteIfThere(String name) {
        if (Files.exists(book.path(name))) {
            book.delete(name);
        }
    }

    private void moveIfPossible(String from, String to) {
        if (Files.exists(book.path(from)) && !Files.exists(book.path(to)) && !to.startsWith(from)) {
            book.move(from, to);
        }
    }

    private String anyFile() {
        return pick(FOLDERS) + pick(NAMES);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
