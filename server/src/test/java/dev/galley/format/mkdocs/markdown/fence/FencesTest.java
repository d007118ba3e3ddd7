package dev.galley.format.mkdocs.markdown.fence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.run.model.ExpectedOutput;
import dev.galley.testing.MkDocsPage;
import java.nio.file.Path;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, ⏎ is a line break and → is a tab. */
class FencesTest {
    private static final String NESTED = "admonition, pymdownx.superfences";

    @TempDir
    Path temp;

    private MkDocsPage render(String extensions, String markdown) {
        return MkDocsPage.render(temp, extensions, markdown.replace('⏎', '\n').replace('→', '\t'));
    }

    private static String texts(MkDocsPage page, String selector) {
        return String.join(
                        "+",
                        page.body().select(selector).stream()
                                .map(Element::wholeText)
                                .toList())
                .replace('\n', '⏎')
                .replace('\t', '→');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '´', textBlock = """
            - a⏎⏎    !!! note⏎        ```c⏎        x⏎⏎          y⏎        ``` | li .note pre | x⏎⏎  y⏎
            > ~~~⏎> a⏎>⏎> > b⏎> ~~~                        | blockquote pre  | a⏎⏎> b⏎
            ````md⏎```c⏎x⏎```⏎````                         | .language-md    | ```c⏎x⏎```⏎
            ```⏎a⏎````⏎ ```⏎```                            | pre             | a⏎````⏎ ```⏎
            text⏎⏎    ```c⏎    x⏎⏎    ```                  | pre             | ```c⏎x⏎⏎```⏎
            ```c⏎⏎a→b⏎⏎```                                 | pre             | a   b⏎
            - a⏎⏎→```make run⏎→a:⏎→→b⏎→```                 | .language-make  | a:⏎→b⏎
            ```rust⏎# a⏎## b⏎```                           | pre             | # a⏎## b⏎
            ``` py title="it's, a" ⏎x⏎```                  | figcaption      | it's, a
            ```py linenums="9" hl_lines="1 3-7"⏎a⏎b⏎c⏎```  | .hl[data-line]  | a⏎+c⏎
            ```py hl_lines="2""⏎a⏎b⏎```                    | .hl             | b⏎
            ```py linenums="9"⏎a⏎b⏎```                     | [data-line=10]  | b⏎
            ```{ .py .wide #one title=a }⏎x⏎```            | #one.wide .language-py | x⏎
            ```python3 { .wide }⏎x⏎```                     | .wide .language-python | x⏎
            ```py wrong⏎x⏎```                              | p > code        | py wrong⏎x
            <div>⏎```c⏎<x>⏎```⏎</div>                      | div .language-c | <x>⏎
            """)
    void readsFencesAtAnyDepth(String markdown, String selector, String expected) {
        assertThat(texts(render(NESTED, markdown), selector)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '´', textBlock = """
            toc                                           | - a⏎⏎    ```c⏎    x⏎    ```  | li code        | c⏎x
            toc                                           | ~~~⏎⏎```c⏎x⏎```             | pre            | x⏎
            toc                                           | ```c title="a"⏎x⏎```        | p > code       | c title="a"⏎x
            codehilite                                    | ´    :::java⏎    x´         | .language-java | x⏎
            codehilite                                    | ´    #!/bin/sh⏎    x´       | pre            | #!/bin/sh⏎x⏎
            codehilite: {linenums: true}                  | ```⏎x⏎```                   | [data-line=1]  | x⏎
            pymdownx.superfences: {preserve_tabs: true}   | ```⏎→x⏎```                  | pre            | →x⏎
            pymdownx.superfences: {relaxed_headers: true} | ```c any thing⏎x⏎```        | .language-c    | x⏎
            pymdownx.superfences, pymdownx.highlight: {auto_title: true} | ```py⏎x⏎```  | figcaption     | Python
            pymdownx.superfences, pymdownx.highlight: {linenums: true} | ```c⏎x⏎```⏎```c linenums="0"⏎y⏎``` | .linenos | x⏎
            pymdownx.superfences: {custom_fences: [{name: uml, class: mermaid}]}     | ```uml⏎graph⏎``` | pre.mermaid | graph⏎
            pymdownx.superfences: {custom_fences: [{name: math, class: arithmatex}]} | ```math⏎a<b⏎```  | div.math    | a<b
            pymdownx.superfences: {custom_fences: [{name: flow, class: chart}]}      | ```flow⏎a<b⏎```  | pre.chart   | a<b
            pymdownx.inlinehilite | `#!py a b` `:::py c` ` #!py d` `#!/bin/sh e`         | .language-py   | a b+c
            toc                   | `#!py a`                                             | code           | #!py a
            pymdownx.arithmatex   | $a_1*b*$, \\(c\\), \\$d$, $5 or $6, `$e$`            | .math-inline   | a_1*b*+c
            pymdownx.arithmatex   | $$⏎a⏎# b⏎$$⏎⏎\\[c\\]⏎⏎\\begin{d}e\\end{d}            | div.math       | a⏎# b+c+\\begin{d}e\\end{d}
            pymdownx.arithmatex   | a $$b$$ c                                            | p              | a b c
            pymdownx.arithmatex: {inline_syntax: [round]} | $a$ \\(b\\)                  | .math          | b
            pymdownx.arithmatex: {smart_dollar: false}    | $a $                         | .math          | ´a ´
            toc                   | $a$ \\(b\\)                                          | p              | $a$ (b)
            """)
    void followsTheExtensionsAndTheirOptions(String extensions, String markdown, String selector, String expected) {
        assertThat(texts(render(extensions, markdown), selector)).isEqualTo(expected);
    }

    @Test
    void reportsTheFencesThatDoNotWorkAsWritten() {
        MkDocsPage page = render(NESTED, """
                ```c title="a" linenums="2" hl_lines="1 4"
                x
                ```

                ```c title=a

                ```sh run
                """);
        assertThat(page.problems())
                .containsExactlyInAnyOrder(
                        "1: note: 4 in hl_lines names no line of this block",
                        "5: note: MkDocs starts no code block with these options, so the code is shown as text",
                        "7: error: the block is never closed, so it is shown as text");
    }

    @Test
    void givesANestedRunBlockItsCodeAndItsExpectedOutput() {
        MkDocsPage page = render(NESTED, """
                !!! note
                    ``` { .sh run title="Sum" }
                    echo 3
                    ```

                    ```text expect
                    3
                    ```
                """);
        assertThat(page.rendered().code().cells()).singleElement().satisfies(cell -> {
            assertThat(cell.code()).isEqualTo("echo 3\n");
            assertThat(cell.fence().line()).isEqualTo(2);
            assertThat(cell.expected()).extracting(ExpectedOutput::text).isEqualTo("3\n");
        });
    }
}
