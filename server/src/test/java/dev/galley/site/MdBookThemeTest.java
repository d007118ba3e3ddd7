package dev.galley.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.CommandResult;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files of mdBook's theme folder. {@code OwnThemeTest} looks at their effect in a browser. */
class MdBookThemeTest {
    private TestBook book;

    @BeforeEach
    void writeBook(@TempDir Path temp) {
        book = TestBook.in(temp)
                .settings("[book]\ntitle = \"A <b> & 'c' = `d`\"\nlanguage = 'de'\n")
                .summary("[Start](README.md)\n\n# Part\n\n- [Deep](d/README.md)\n  - [Last](d/last.md)\n")
                .file("src/README.md", "Text")
                .file("src/d/README.md", "Text")
                .file("src/d/last.md", "Text");
    }

    private static List<String> withoutHints(CommandResult result) {
        return result.problems().stream()
                .map(problem -> problem.replaceFirst(" \\(.*", ""))
                .toList();
    }

    private String header(String path) {
        return book.page(path).selectFirst(".theme-header").text();
    }

    @Test
    void eachKindOfPageHasMdBooksVariablesAtMdBooksPlaces() {
        book.file("theme/header.hbs", """
                {{path}}|{{path_to_root}}|{{chapter_title}}|{{section}}|{{is_index}}|{{is_print}}|{{base_url}}|
                {{#if previous}}{{previous.link}}{{/if}}|{{#next}}{{path_to_root}}{{link}} {{title}}{{/next}}
                """).file("theme/head.hbs", """
                <meta property="og:title" content="{{ title }} {{language}} {{default_theme}}">
                <script src="{{ resource "js/own.js?v=1" }}"></script><link rel=icon href="{{resource "theme/i.png"}}">
                {{!-- {{ resource "commented.js" }} --}}
                <script src="{{ resource "book.toml" }}"></script>
                """);
        book.file("theme/js/own.js", "own").file("theme/i.png", "").file("theme/unused.js", "");

        assertThat(withoutHints(book.build("--strict").succeeded()))
                .containsExactly("theme/head.hbs:4: note: missing file book.toml");

        assertThat(header("index.html")).isEqualTo("index.md||Start||true||| |d/index.html Deep");
        assertThat(header("d/index.html")).isEqualTo("d/index.md|../|Deep|1.|||| index.html|../d/last.html Last");
        assertThat(header("print.html")).isEqualTo("print.md|||||true|| |");
        assertThat(header("404.html")).isEqualTo("404.md||||||/| |");
        assertThat(book.read("book/d/last.html"))
                .contains(
                        "</title>\n\n<meta property=\"og:title\" content=\"Last - A &lt;b&gt; &amp; &#x27;c&#x27; &#x3D;"
                                + " &#x60;d&#x60; de light\">\n<script src=\"../js/own.js?v=1\">");
        Document page = book.page("d/last.html");
        assertThat(page.select("[property=og:title], [rel=icon], .theme-header + main"))
                .hasSize(3);
        assertThat(book.files("book"))
                .containsKeys("js/own.js", "theme/i.png")
                .doesNotContainKeys("unused.js", "book.toml");

        book.file("templates/page.html", "<title>Own</title><body><main th:utext='${page.content}'></main>");
        book.build().succeeded();
        assertThat(book.page("d/last.html").select("head > [property=og:title], .theme-header + main"))
                .hasSize(2);

        book.build("--safe").clean();
        assertThat(book.read("book/d/last.html")).doesNotContain("theme-header", "own.js");
        assertThat(book.files("book")).doesNotContainKey("js/own.js");
    }

    @Test
    void helpersAndSpellingsAreThoseOfMdBookAndReachNoJavaObject() {
        List<String> cases = """
                {{#each chapters}}{{part}}{{section}}{{path}};{{/each}} => index.md;Part;1.d/index.md;1.1.d/last.md;
                {{#if (and (eq language "de") (ne 1 "1") (not missing) (or 0 "" path))}}yes{{/if}} => yes
                {{gt 10 "9"}} {{lte "b" "a"}} {{gte null 1}} {{#lt 1 2.5}}less{{/lt}} => true false false less
                {{#if fold_level}}a{{else if additional_js}}b{{else}}c{{/if}} => c
                {{len "é"}} {{len chapters}} {{lookup (lookup chapters 1) "part"}}{{lookup chapters 9}} => 2 4 Part
                {{ #if path }}{{../language}}{{ /if }} {"a":{{fold_level}}} => de {"a":0}
                {{#each ["en", "a, [1]"]}}{{this}}{{@root.language}};{{/each}} => ende;a, [1]de;
                a {{{~ language ~}}} b {{~{language}~}} c{{名前}}{{1}} => adebdec
                \\{{ #a }} {{{{raw}}}}{{ #b }}}{{{{/raw}}}} {{! it's }}\\\\{{language}} => {{ #a }} {{ #b }}} \\de
                {{theme_option "Light"}}{{#if missing}}{{unknown 1}}{{/if}}{{log "a"}} => Light (default)
                {{#*inline "p"}}({{class}}{{bytes}}){{/inline}}{{> p path}}{{path.class.name}}{{chapters.empty}} => ()
                {{(eq 1 1)}} {{{~ (lookup ["a", null] 0) ~}}} {"a":{"b":{{{fold_level}}}}} => truea{"a":{"b":0}}
                {{previous}}{{embedded}}{{i18nJs}} => [object]
                """.lines().toList();
        StringBuilder template = new StringBuilder("{{fa \"brands\" \"fab-github\" \"icon\"}}\n");
        cases.forEach(line -> template.append("<p>" + line.split(" => ")[0] + "</p>\n"));
        book.file("theme/header.hbs", template.toString()).build().clean();

        Document page = book.page("d/last.html");
        assertThat(page.select(".theme-header p").eachText())
                .isEqualTo(cases.stream().map(line -> line.split(" => ")[1]).toList());
        assertThat(page.select("#icon.fa-svg > svg")).hasSize(1);
        assertThat(book.files("book").keySet()).anyMatch(path -> path.contains("licences-icons"));
    }

    @Test
    void aFaultIsAnErrorAtItsLineEvenIfOnlyOnePageHasIt() {
        book.file("theme/head.hbs", "\n{{#if is_print}}\n{{precompile \"head\"}}{{/if}}")
                .file("theme/header.hbs", "{{#if is_index}}\n{{> ../book.toml}}{{/if}}");
        assertThat(withoutHints(book.build().exited(1)))
                .hasSize(2)
                .contains("theme/head.hbs:3: error: the template fails: there is no helper named precompile")
                .anyMatch(problem -> problem.startsWith("theme/header.hbs:2: error: "));

        book.file("theme/head.hbs", "{{#if a}}\n{{/each}}").file("theme/header.hbs", "{{#if a}}".repeat(20_000));
        book.build("--keep-going").succeeded();
        assertThat(book.page("index.html").select(".problem-location").eachText())
                .containsExactly("theme/head.hbs:2", "theme/header.hbs:1");
    }

    @Test
    void notesNameWhatIsLostWithTheFilesThatAreNotUsed() {
        book.settings("""
                        [output.html]
                        default-theme = "Plum"
                        preferred-dark-theme = "two words"
                        additional-css = ["theme/css/print.css"]
                        """)
                .file("theme/index.hbs", """
                        <link rel="stylesheet" href="{{ path_to_root }}css/general.css"><link rel="icon" href="a.png">
                        <link href="{{ resource "tabs.css" }}" rel="stylesheet"><script src="{{ resource this}}"></script>
                        <script>var path_to_root = "{{ path_to_root }}";</script><!-- <script src="old.js"></script> -->
                        <script async src="https://example.com/count.js"></script><script src="{{ resource "book.js" }}"></script>
                        <script>count("<b>", localStorage.getItem('mdbook-theme'))</script>
                        <script src="js/jquery.min.js"></script><script>new WebSocket("{{{livereload}}}")</script>
                        <button class="theme" id="mdbook-theme-sea">Sea</button><button class="theme" id="gone"></button>
                        """)
                .file(
                        "theme/book.js",
                        "(function themes() { q(\"[href$='highlight.css']\") })();\nfunction own() {}\nlet a")
                .file("theme/header.hbs", "{{!-- {{#toc}} --}}\n{{#toc}}{{/toc}}")
                .file("theme/css/variables.css", ".sea { --bg: url(a;b.png) }\n.page {\n  margin: 0;\n}")
                .file("theme/css/chrome.css", "")
                .file("theme/css/print.css", "")
                .file("theme/highlight.css", "");

        assertThat(withoutHints(book.build("--strict").succeeded()))
                .map(problem -> problem.replaceFirst("^book.toml:\\d+", "book.toml"))
                .containsExactly(
                        "book.toml: note: no stylesheet of the book defines the colour scheme plum",
                        "book.toml: note: \"two words\" cannot be the name of a colour scheme, so Galley uses navy",
                        "theme/book.js: note: this file replaces mdBook's own script, and is not used; it adds the"
                                + " function own at line 2, the code at line 3",
                        "theme/css/chrome.css: note: Galley has its own page and code colours, and does not use the"
                                + " theme's css/chrome.css, highlight.css",
                        "theme/css/variables.css:1: note: missing file a;b.png",
                        "theme/css/variables.css:3: note: Galley takes only variables and fonts from this file, and not"
                                + " its other styles",
                        "theme/header.hbs:2: note: the toc helper writes nothing in Galley",
                        "theme/index.hbs: note: this file replaces mdBook's own page, and is not used; it adds tabs.css,"
                                + " https://example.com/count.js, the <script> at line 5, js/jquery.min.js");
        assertThat(book.page("index.html").select("html.plum").attr("data-own-schemes"))
                .isEqualTo("plum sea");
        assertThat(book.read("book/css/variables.css")).isEqualTo(".sea {\n  --bg: url(a;b.png);\n}\n");
    }
}
