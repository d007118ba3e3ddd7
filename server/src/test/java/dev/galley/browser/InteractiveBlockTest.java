package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.galley.run.RequiredPrograms;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class InteractiveBlockTest extends BrowserTestBase {
    /** The page reads what the test edits from files, so that the page itself is compiled only once. */
    private static final String COUNTERS = """
            import std/strutils
            import nimib, nimibook, nimibook/entries
            nbInit(theme = useNimibook)
            nbText readFile("prose.txt") & " after " & load("book.json").prevEntryUrl(1)
            template counter(id: string) =
              let unit = " </script>é"
              nbRawHtml readFile("widget.txt") % id
              nbJsFromCode(id, unit):
                var count = 0
                getElementById(cstring(id)).addEventListener("click", proc (event: Event) =
                  inc count
                  inc clicks
                  getElementById(cstring(id & "-count")).textContent = cstring($count & unit))
            for id in ["apples", "pears"]:
              counter(id)
            nbJsFromCodeGlobal:
              import std/dom
              var clicks {.exportc.} = 0
              proc log(text: string) = getElementById("log").appendChild document.createTextNode(cstring(text))
            nbRawHtml "<p id='log'></p><p id='own'></p>"
            let sizes = @[(width: 1.5, name: "é")]
            nbJsFromCodeInBlock(sizes):
              log $sizes
            nbJsFromString "let sizes = 3"
            let script = nbJsFromStringInit("log $sizes")
            script.addStringToJs "log $(sizes + 1)"
            script.addToDocAsJs
            nbJsFromCodeOwnFile:
              import std/dom, words
              getElementById("own").textContent = word()
            nbSave
            """;

    @Test
    void aWidgetWorksThroughLiveEditsAndInTheExport() {
        RequiredPrograms.require("nim");
        book.settings("[galley]\nnim-chapters = true\n")
                .summary("- [Same ids](ids.md)\n- [Counters](counters.nim)\n")
                .file("src/ids.md", "<p id=\"apples\">Taken</p><p id=\"apples-count\">Untouched</p>\n")
                .file("src/counters.nim", COUNTERS)
                .file("config.nims", "switch(\"path\", thisDir() & \"/lib\")\n")
                .file("lib/words.nim", "proc word(): cstring = \"Alone\"\n")
                .file("src/prose.txt", "Old prose")
                .file("src/widget.txt", "<button id=\"$1\">Add $1</button><b id=\"$1-count\"></b>");
        preview("counters.html");
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("src/counters.nim:30");
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("undeclared identifier: 'word'");

        awaitReload(() -> edit("lib/words.nim", "word()", "word*()"));
        assertThat(page.locator("#own")).hasText("Alone");
        assertThat(page.locator("#log")).hasText("@[(width: 1.5, name: \"é\")]34");
        Locator counts = chapter().locator("b");
        button("Add apples").dblclick();
        button("Add pears").click();
        assertThat(counts).hasText(new String[] {"2 </script>é", "1 </script>é"});

        edit("src/prose.txt", "Old", "Inserted\n\nNew");
        assertThat(chapter()).containsText("New prose after ids.html");
        button("Add apples").click();
        assertThat(counts.first()).hasText("3 </script>é");
        assertNotReloaded();

        awaitReload(() -> edit("src/widget.txt", "button", "kbd"));
        chapter().getByText("Add apples").click();
        assertThat(counts).hasText(new String[] {"1 </script>é", ""});
        Assertions.assertThat(number("clicks")).isEqualTo(1);

        read("print.html");
        chapter().getByText("Add apples").click();
        assertThat(counts.first()).hasText("1 </script>é");
        assertThat(page.locator("#apples-count")).hasText("Untouched");
    }

    private void awaitReload(Runnable edit) {
        edit.run();
        page.waitForFunction("!window.sameDocument");
        awaitConnection("Live");
        page.evaluate("window.sameDocument = true");
    }
}
