package dev.galley.run.ansi;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

class AnsiTextProperties {
    private static String html(String output) {
        return AnsiText.html(output.replace('^', '\033'));
    }

    @Example
    void coloursAndEmphasisBecomeClasses() {
        assertThat(html("^[1;31m<a>^[22mb^[39;44mc^[md"))
                .isEqualTo("<span class=\"ansi-red ansi-bold\">&lt;a&gt;</span><span class=\"ansi-red\">b</span>"
                        + "<span class=\"ansi-on-blue\">c</span>d");
    }

    @Example
    void everyOtherColourBecomesTheNearestOfEight() {
        assertThat(html("^[92ma^[38;5;226mb^[38;2;10;20;250;4mc"))
                .isEqualTo("<span class=\"ansi-green\">a</span><span class=\"ansi-yellow\">b</span>"
                        + "<span class=\"ansi-blue ansi-underline\">c</span>");
    }

    @Example
    void aProgressBarShowsItsLastStateAndOtherControlSequencesAreDropped() {
        assertThat(html("a\n10%\r^[K50%\r100%\r^[K\nb^]8;;http://x^\\c^]8;;^\\^[2J\0^(B^["))
                .isEqualTo("a\n100%\nbc");
    }

    @Example
    void aMebibyteOfControlSequencesIsHandled() {
        assertThat(html("x\r".repeat(1 << 19))).isEqualTo("x");
        assertThat(html("^]".repeat(1 << 19))).isEmpty();
        assertThat(html("^[" + "1;".repeat(1 << 16) + "m")).isEmpty();
    }

    @Property(seed = "4", tries = 500)
    void noOutputCanInjectMarkup(@ForAll("outputs") String output) {
        Element shown = Jsoup.parse("<div>" + AnsiText.html(output) + "</div>").selectFirst("div");

        assertThat(shown.wholeText()).isEqualTo(AnsiText.plain(output)).doesNotContain("\033", "\r");
        assertThat(shown.children()).allMatch(span -> span.className().matches("(ansi-[a-z-]+ ?)+"));
    }

    @Provide
    Arbitrary<String> outputs() {
        return Arbitraries.of(
                        "\033", "\033[", "\033]", "31", "38;5;", "48;2;", "999", ";", ":", "m", "\r", "\n", "\007",
                        "<b>", "&lt;", "\"", "é")
                .list()
                .ofMaxSize(30)
                .map(parts -> String.join("", parts));
    }
}
