package dev.galley.page.block;

import dev.galley.diagnostic.Location;
import dev.galley.markdown.ast.InlineFormula;
import dev.galley.markdown.extension.DisplayFormula;
import dev.galley.page.model.BrowserSource;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockKind;
import dev.galley.page.render.InlineRenderer;
import dev.galley.page.render.RenderContext;
import dev.galley.support.Html;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.jsoup.parser.Parser;

/** TeX, which the browser typesets. Without JavaScript the reader sees the TeX source. */
final class MathBlock implements BlockKind<MathBlock.Model> {
    private static final Pattern ELEMENT =
            Pattern.compile("<span class=\"math math-(?:inline|display)\">([^<]*+)</span>");

    record Model(String content) {}

    @Override
    public String name() {
        return "math";
    }

    @Override
    public Set<Class<? extends Node>> nodeTypes() {
        return Set.of(DisplayFormula.class);
    }

    @Override
    public List<InlineRenderer<?>> inlineRenderers() {
        return List.of(new InlineRenderer<>(InlineFormula.class, MathBlock::inlineHtml));
    }

    @Override
    public Model model(BlockContext block) {
        String tex = ((DisplayFormula) block.node()).tex();
        addToPage(tex, block.location(), block.page());
        return new Model(Html.escape(tex));
    }

    private static String inlineHtml(InlineFormula formula, RenderContext page) {
        addToPage(formula.tex(), page.lines().locate(formula), page);
        return formula.html();
    }

    /** Adds the formulas of an HTML block, which the parser has already turned into elements, to the page. */
    static void addFormulasOf(String html, IntFunction<Location> origin, RenderContext page) {
        Matcher element = ELEMENT.matcher(html);
        int line = 0;
        int counted = 0;
        while (element.find()) {
            for (; counted < element.start(); counted++) {
                line += html.charAt(counted) == '\n' ? 1 : 0;
            }
            addToPage(Parser.unescapeEntities(element.group(1), false), origin.apply(line), page);
        }
    }

    /** Records where a formula is written, and has the page load what typesets it. */
    private static void addToPage(String tex, Location location, RenderContext page) {
        page.body().add(BrowserSource.formula(tex, location));
        page.bundles().addAll(MathBundles.of(tex, page.defaults().syntax()));
    }
}
