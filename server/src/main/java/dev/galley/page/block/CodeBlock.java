package dev.galley.page.block;

import dev.galley.markdown.ast.HighlightedCode;
import dev.galley.markdown.ast.Nodes;
import dev.galley.page.code.CodeListing;
import dev.galley.page.code.LiteralCodeNode;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockKind;
import dev.galley.page.render.BlockOptions;
import dev.galley.page.render.InlineRenderer;
import dev.galley.page.render.RenderContext;
import dev.galley.support.Html;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** Fenced or indented code. The browser highlights it, with a grammar from the bundle of the block's language. */
final class CodeBlock implements BlockKind<CodeBlock.Model> {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

    record Model(
            String language,
            @Nullable String classes,
            String title,
            boolean linenos,
            Map<String, String> options,
            String content) {}

    @Override
    public String name() {
        return "code";
    }

    @Override
    public Set<Class<? extends Node>> nodeTypes() {
        return Set.of(FencedCodeBlock.class, IndentedCodeBlock.class, LiteralCodeNode.class);
    }

    @Override
    public List<InlineRenderer<?>> inlineRenderers() {
        return List.of(new InlineRenderer<>(HighlightedCode.class, (code, page) -> {
            addGrammar(code.language(), page);
            return "<code class=\"highlight language-" + Html.escape(code.language()) + "\">"
                    + Html.escape(Nodes.text(code)) + "</code>";
        }));
    }

    private static void addGrammar(String language, RenderContext page) {
        page.bundles().add("language:" + language.toLowerCase(Locale.ROOT));
    }

    @Override
    public Model model(BlockContext block) {
        CodeListing parsed = CodeListing.parse(block.node(), block.page());
        // A code tab shows the title on the tab, so the block does not repeat it.
        CodeListing listing = block.node().getParent() instanceof TabBlock.CodeTab ? parsed.withoutTitle() : parsed;
        BlockOptions options = listing.options();
        boolean numbered = options.isNumber("linenos")
                || options.flag(
                        "linenos",
                        listing.words().contains("linenos")
                                || block.page().defaults().blocks().lineNumbers());
        addGrammar(listing.language(), block.page());
        return new Model(
                listing.language(),
                classes(listing),
                listing.title(),
                numbered,
                options.values(),
                content(listing, numbered));
    }

    @Override
    public Optional<String> renderWithoutTemplate(Model model) {
        String classes = model.classes() == null ? "" : " class=\"" + Html.escape(model.classes()) + "\"";
        String code = (model.linenos() ? "<pre class=\"linenos\">" : "<pre>") + "<code" + classes + ">"
                + model.content() + "</code></pre>";
        return Optional.of(
                model.title().isEmpty()
                        ? code
                        : "<figure class=\"code-file\"><figcaption>" + Html.escape(model.title()) + "</figcaption>"
                                + code + "</figure>");
    }

    private static @Nullable String classes(CodeListing listing) {
        List<String> words = new ArrayList<>(listing.words());
        words.removeAll(CodeListing.FLAGS);
        return listing.language().isEmpty()
                ? null
                : "language-" + (words.isEmpty() ? listing.language() : String.join(" ", words));
    }

    /** Each line gets its own element only if the block numbers, highlights or hides lines. */
    private static String content(CodeListing listing, boolean numbered) {
        BitSet highlighted = highlightedLines(listing);
        if (!numbered && highlighted.isEmpty() && !listing.hidesLines()) {
            return Html.escape(listing.code());
        }
        StringBuilder html = new StringBuilder();
        for (int i = 0; i < listing.lines().size(); i++) {
            CodeListing.Line line = listing.lines().get(i);
            html.append("<span class=\"line")
                    .append(line.hidden() ? " boring" : highlighted.get(i) ? " hl" : "")
                    .append(numbered && !line.hidden() ? "\" data-line=\"" + line.number() : "")
                    .append("\">")
                    .append(Html.escape(line.text()))
                    .append("\n</span>");
        }
        return html.toString();
    }

    /** The indexes of the lines whose numbers {@code hl} names. */
    private static BitSet highlightedLines(CodeListing listing) {
        BitSet highlighted = new BitSet();
        BlockOptions options = listing.options();
        if (!options.values().containsKey("hl")) {
            return highlighted;
        }
        NavigableMap<Integer, Integer> indexes = new TreeMap<>();
        for (int i = 0; i < listing.lines().size(); i++) {
            indexes.put(listing.lines().get(i).number(), i);
        }
        for (String part : options.text("hl").strip().split("[,\\s]+")) {
            Matcher range = RANGE.matcher(part);
            if (!range.matches()) {
                options.warnInvalid("hl", "line numbers, as in hl=1,3-5");
                break;
            }
            Map.Entry<Integer, Integer> first = indexes.ceilingEntry(Integer.parseInt(range.group(1)));
            Map.Entry<Integer, Integer> last =
                    indexes.floorEntry(Integer.parseInt(range.group(range.group(2) == null ? 1 : 2)));
            if (first == null || last == null || first.getValue() > last.getValue()) {
                options.problems().accept(options.location().warning("hl=" + part + " names no line of this block"));
            } else {
                highlighted.set(first.getValue(), last.getValue() + 1);
            }
        }
        return highlighted;
    }
}
