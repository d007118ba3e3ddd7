package dev.galley.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockDiffTest {
    private static String marks(String before, String after) {
        return BlockDiff.markChanges(before, after, Set.of())
                .replace("data-galley-change=", "")
                .replace(" class=\"galley-word\"", "")
                .replace("\"", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <p>a</p><p>b</p> | <p>a</p><h2>n</h2><p>b</p> | <p>a</p><h2 added>n</h2><p>b</p>
            <p>a</p><h2 id=x>gone</h2><p>b</p> | <p>a</p><p>b</p> | <p>a</p><h2 removed>gone</h2><p>b</p>
            <p>one two three</p> | <p>one <b>2</b> three</p> | <p changed>one <b><del>two</del><ins>2</ins></b> three</p>
            <p>one two three</p> | <p>one two</p> | <p changed>one two<del> three</del></p>
            <p>a b c</p> | <p>x y z</p> | <p removed>a b c</p><p added>x y z</p>
            <ul><li>a</li><li>b</li></ul> | <ul><li>b</li><li>c</li></ul> | <ul><li removed>a</li><li>b</li><li added>c</li></ul>
            <ul><li>a<ul><li>b</li><li>c</li></ul></li></ul> | <ul><li>a<ul><li>b</li></ul></li></ul> | <ul><li>a<ul><li>b</li><li removed>c</li></ul></li></ul>
            <ul><li>a b</li></ul> | <ul><li>a b<ol><li>c</li></ol></li></ul> | <ul><li>a b<ol added><li>c</li></ol></li></ul>
            <ul><li>a b<ol><li>c</li></ol></li></ul> | <ul><li>a z<ol><li>c</li></ol></li></ul> | <ul><li changed>a <del>b</del><ins>z</ins><ol><li>c</li></ol></li></ul>
            <p>so it is a b c</p> | <p>so it is x y z</p> | <p changed>so it is <del>a b c</del><ins>x y z</ins></p>
            <p><a href=a>go</a></p> | <p><a href=b>go</a></p> | <p changed><a href=b>go</a><span class=galley-target><del>a</del><ins>b</ins></span></p>
            <p>a<a href=#n data-footnote-ref>1</a></p> | <p>a<a href=#n data-footnote-ref>2</a></p> | <p>a<a href=#n data-footnote-ref>2</a></p>
            <pre>x = 1;</pre> | <pre>x = 2;</pre> | <pre removed>x = 1;</pre><pre changed>x = 2;</pre>
            <p>a &lt;i&gt; b c</p> | <p>a b c</p> | <p changed>a <del>&lt;i&gt; </del>b c</p>
            <p>a</p><script>x()</script> | <p>a</p> | <p>a</p>
            <p>a</p> | <p>a</p><div class=result data-state=done>1</div> | <p>a</p><div class=result data-state=done>1</div>
            """)
    void eachKindOfChangeIsMarkedWhereItIs(String before, String after, String marked) {
        assertThat(marks(before, after)).isEqualTo(marked);
    }

    @Test
    void codeIsMarkedByLine() {
        assertThat(marks("<pre><code>a\nb &lt; 1\nc\n</code></pre>", "<pre><code>a\nb &lt; 2\nc\n</code></pre>")
                        .replace("span class=line", "i")
                        .replace("\n</span>", ";"))
                .isEqualTo("<pre changed><code><i>a;<i data-galley-line=removed>b &lt; 1;"
                        + "<i data-galley-line=added>b &lt; 2;<i>c;</code></pre>");
    }

    @Test
    void withoutWhatIsStruckOutTheMarkedPageReadsAsTheNewOne() {
        Random random = new Random(1);
        List<String> forms = List.of(
                "<p>%s <b>%s</b></p>",
                "<ul><li>%s</li><li>%s</li></ul>",
                "<table><tr><td>%s</td><td>%s</td></tr></table>",
                "<pre>%s %s</pre>",
                "<ul><li>item %s<ol><li>x</li><li>%s</li></ol></li></ul>",
                "<div><p>%s</p><p>%s x</p></div>");
        Supplier<String> page = () -> Stream.generate(() -> forms.get(random.nextInt(forms.size()))
                        .formatted("w" + random.nextInt(3), "v" + random.nextInt(2)))
                .limit(random.nextInt(6))
                .collect(Collectors.joining("\n"));
        for (int i = 0; i < 500; i++) {
            String before = page.get();
            String after = page.get();
            Element marked =
                    Jsoup.parse(BlockDiff.markChanges(before, after, Set.of())).body();
            assertThat(marked.select("[data-galley-change]").isEmpty())
                    .as("%s%n%s", before, after)
                    .isEqualTo(before.equals(after));
            marked.select("del, [data-galley-change=removed]").remove();
            assertThat(marked.text()).as(before).isEqualTo(Jsoup.parse(after).text());
        }
    }
}
