package dev.galley.format.mkdocs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.diagnostic.Problem;
import dev.galley.format.mkdocs.config.MkDocsConfig;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.testing.Await;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How {@code mkdocs.yml} is read. In the tables, a pilcrow stands for a line break. */
class MkDocsSettingsTest {
    private final Set<Problem> problems = new LinkedHashSet<>();
    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp).file("docs/index.md", "# Home");
    }

    private MkDocsConfig read(String yaml) throws IOException {
        book.file("mkdocs.yml", yaml.replace('¶', '\n'));
        return MkDocsConfig.read(
                book.path("mkdocs.yml"),
                new SourceTree(ReadableRoots.around(book.root(), List.of())).newReader(),
                Map.of("CI", "yes", "NAME", "Tides"),
                problems::add);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            v: [yes, Off, 'no', y, 12, 1.50, ~]                    | [true, false, no, y, 12, 1.5]
            v: 1¶v: 2                                              | 2
            a: &a {x: 1, y: 2}¶b: &b {x: 3, z: 4}¶v: {<<: [*a, *b], y: 5} | {x=1, y=5, z=4}
            v: [!ENV CI, !ENV [NONE, NAME, x], !ENV [NONE, off], !ENV [NONE]] | [true, Tides, false]
            v: !!python/name:os.system                             | os.system
            v: !!python/name:a.b ''                                | a.b
            v: !!python/object/apply:a.b {kwds: {case: lower}}     | {kwds={case=lower}, function=a.b}
            v: !!python/object/apply:os.system [ls]                | os.system
            v: [!!str on, !!python/tuple [1, 2], ! yes]            | [on, [1, 2], true]
            v: !relative $config_dir/parts                         | $config_dir/parts
            v: ${HOME}                                             | ${HOME}
            v: [¶a,¶b¶]                                            | [a, b]
            INHERIT: config/base.yml¶v: {b: {d: 5}, list: [3]}     | {a=1, b={c=2, d=5}, list=[3]}
            """)
    void valuesAreThoseThatMkDocsReads(String yaml, String expected) throws IOException {
        book.file("config/base.yml", "INHERIT: root.yml\nv: {b: {c: 2, d: 3}, list: [1, 2]}")
                .file("config/root.yml", "v: {a: 1}");
        assertThat(read(yaml).get("v").plain()).hasToString(expected);
        assertThat(problems).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a: 1¶site_name: One: two          | mkdocs.yml:2: error: the settings are not valid YAML | quotes
            nav:¶\t- a.md                     | mkdocs.yml:2: error: the settings are not valid YAML | tab
            a: 1¶b: "open¶c: 2¶d: 3           | mkdocs.yml:2: error: the settings are not valid YAML | quote
            a: 1¶b: x\1y                      | mkdocs.yml:2: error: the settings are not valid YAML | U+0001
            a: 1¶b: *missing                  | mkdocs.yml:2: error: the settings are not valid YAML | missing
            a: &a [*a]                        | mkdocs.yml:1: error: the settings are not valid YAML | too deeply
            a: 1¶b: !include x.yml            | mkdocs.yml:2: error: unknown YAML tag !include       | !ENV
            - a                               | mkdocs.yml:1: error: the settings must be a map      | site_name
            a: 1¶docs_dir: [docs]             | mkdocs.yml:2: error: docs_dir must be text           | not a list
            a: 1¶docs_dir: doc                | mkdocs.yml:2: error: cannot read the source folder   | docs?
            docs_dir: .                       | mkdocs.yml:1: error: docs_dir must not hold          | move
            a: 1¶site_dir: docs/out           | mkdocs.yml:2: error: site_dir and docs_dir           | folder
            plugins: search                   | mkdocs.yml:1: error: plugins must be a list          | "search"
            plugins:¶- a:¶  b: 1              | mkdocs.yml:2: error: an item of plugins              | indent
            plugins:¶- a:¶    enabled: maybe  | mkdocs.yml:3: error: plugins.a.enabled must be true  | "maybe"
            a: 1¶INHERIT: none.yml            | mkdocs.yml:2: error: cannot inherit from none.yml    | no such file
            INHERIT: loop.yml                 | loop.yml:1: error: the settings inherit from         | mkdocs.yml
            INHERIT: invalid.yml              | invalid.yml:2: error: the settings are not valid     | quotes
            INHERIT: wrong.yml                | wrong.yml:2: error: site_dir must be text            | not true
            """)
    void aMistakeIsOneErrorAtItsLine(String yaml, String start, String mention) throws IOException {
        book.file("loop.yml", "INHERIT: mkdocs.yml")
                .file("invalid.yml", "a: 1\nb: c: d")
                .file("wrong.yml", "a: 1\nsite_dir: true");
        read(yaml);
        assertThat(problems).singleElement().asString().startsWith(start).contains(mention);
    }

    @Test
    void extensionsAndPluginsHaveSeveralSpellings() throws IOException {
        MkDocsConfig config = read("""
                markdown_extensions:
                  markdown.extensions.toc:TocExtension: {baselevel: 2}
                  extra: {footnotes: {SEPARATOR: '-'}}
                  footnotes:
                plugins: [material/search, {redirects: {enabled: !ENV [NONE, false]}}]
                """);
        assertThat(config.extensions().byName())
                .containsOnlyKeys(
                        "toc", "tables", "fenced_code", "abbr", "attr_list", "def_list", "footnotes", "md_in_html")
                .containsEntry("toc", Map.of("baselevel", 2L))
                .containsEntry("footnotes", Map.of("SEPARATOR", "-"));
        assertThat(config.plugins()).containsOnlyKeys("search");
        assertThat(read("site_name: A").plugins()).containsOnlyKeys("search");
        assertThat(read("plugins: []").plugins()).isEmpty();
        assertThat(problems).isEmpty();
    }

    @Test
    void whatGalleyLacksIsNamedOnceAndIsAWarningOnlyWhereItsSyntaxIsLeft() {
        book.file("mkdocs.yml", """
                site_name: Tides
                site_ulr: https://example.com
                plugins: [search, mkdocstrings, minify, include-markdown, {macros: {enabled: false}}]
                markdown_extensions: [pymdownx.critic, admonitions]
                hooks: [hooks/dates.py]
                theme: {name: material, custom_dir: overrides}
                extra:
                  galley:
                    linenoes: true
                """);
        book.file("docs/index.md", "# Home\n\n```\n::: code\n```\n\n`::: span` and {{ text }}");
        assertThat(book.run("check", "mkdocs.yml", "--strict").succeeded().err().lines())
                .hasSize(9)
                .allMatch(line -> line.matches("mkdocs.yml:\\d: note: .*"))
                .anyMatch(line -> line.matches(".*:2: .*site_ulr.*site_url.*"))
                .anyMatch(line -> line.matches(".*:9: .*linenoes.*linenos.*"));

        book.file("docs/api.md", "---\ntemplate: api.html\n---\n::: tides.Chart\n\nSee\n[`Chart`][tides.Chart].")
                .file("docs/index.md", "# Home\n\n{%\n  include '../README.md'\n%}\n\n::: tides");
        assertThat(book.run("check", "mkdocs.yml", "--strict").exited(1).err().lines())
                .hasSize(9)
                .filteredOn(line -> line.contains(": error: "))
                .map(line ->
                        line.replaceAll(": error: Galley does not act on|, whose syntax is left in| \\(write.*", ""))
                .containsExactly(
                        "mkdocs.yml:3 the plugin include-markdown docs/index.md:4",
                        "mkdocs.yml:3 the plugin mkdocstrings docs/api.md:4, docs/api.md:7, docs/index.md:7",
                        "mkdocs.yml:6 the theme overrides in custom_dir overrides docs/api.md:2");
    }

    @Test
    void aBuildLeavesTheProjectsOwnFilesAloneAndReplacesAnEarlierMkDocsBuild() {
        book.file("mkdocs.yaml", "site_name: Tides\nsite_dir: book\nsite_description: High and low")
                .file("book.toml", "[book")
                .file("templates/head.html", "<p th:text='${'>")
                .file("theme/head.hbs", "<meta name='stray'>")
                .file("book/sitemap.xml.gz", "")
                .file("book/index.html", "<meta name=\"generator\" content=\"mkdocs-1.6.1, mkdocs-material-9.5.0\">")
                .file("book/404.html", "By hand");
        assertThat(book.build("mkdocs.yaml").succeeded().err())
                .contains("holds an MkDocs export", "sitemap.xml.gz")
                .doesNotContain("index.html");
        assertThat(book.read("book/index.html")).contains("High and low").doesNotContain("stray");
        assertThat(book.read(".galley/replaced/1/404.html")).isEqualTo("By hand");
        book.run("clean", "mkdocs.yaml").clean();
        assertThat(book.files("book")).containsOnlyKeys("sitemap.xml.gz");
        assertThat(book.run("check", "docs").err()).contains("../mkdocs.yaml: note", "galley check mkdocs.yaml");
    }

    @Test
    void invalidSettingsPublishNoPageBecauseTheExcludedOnesAreUnknown() {
        book.file("mkdocs.yml", "exclude_docs: secret.md\nsite_name: a: b").file("docs/secret.md", "Hush");
        book.build("mkdocs.yml", "--keep-going", "-d", "out").succeeded();
        assertThat(book.files("out").values())
                .isNotEmpty()
                .noneMatch(bytes -> new String(bytes, UTF_8).contains("Hush"));
    }

    @Test
    void aPreviewFollowsTheInheritedFileAndOutlivesAMistakeInIt() {
        book.file("mkdocs.yml", "INHERIT: base.yml").file("base.yml", "site_name: One");
        book.file("docs/index.md", "==Marked==");
        try (RunningPreview served = book.serve("mkdocs.yml")) {
            book.file("base.yml", "site_name: [");
            Await.until(() -> assertThat(served.status().toString()).contains("base.yml", "not valid YAML"));
            assertThat(served.get("").html().title()).contains("One");

            book.file("base.yml", "site_name: Two\nmarkdown_extensions: [pymdownx.mark]");
            Await.until(
                    () -> assertThat(served.get("").html().select("main mark")).hasSize(1));
            assertThat(served.get("").html().title()).contains("Two");
        }
    }
}
