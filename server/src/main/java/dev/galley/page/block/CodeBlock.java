package dev.galley.page.block;

import dev.galley.page.code.CodeListing;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockKind;
import dev.galley.page.render.BlockOptions;
import dev.galley.support.Html;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Fenced or indented code. The browser highlights it, with the grammar that the page asks for here. */
public final class CodeBlock {
    public static final BlockKind KIND =
            new BlockKind("code", CodeListing::isCode, List.of(CodeBlock::show), CodeBlock::html);

    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

    private CodeBlock() {}

    private static void show(BlockContext block) {
        CodeListing listing = CodeListing.of(block);
        BlockOptions options = listing.options();
        boolean numbered = options.isNumber("linenos")
                || options.flag(
                        "linenos",
                        listing.words().contains("linenos")
                                || block.page().defaults().blocks().lineNumbers());
        block.set("language", listing.language());
        block.set("classes", classes(listing));
        block.set("title", listing.title());
        block.set("linenos", numbered);
        block.set("options", options.values());
        block.set("content", content(listing, numbered));
        block.page().bundles().add("language:" + listing.language().toLowerCase(Locale.ROOT));
    }

    private static String html(BlockContext block) {
        String classes = block.text("classes").isEmpty() ? "" : " class=\"" + Html.escape(block.text("classes")) + "\"";
        String code = (block.text("linenos").equals("true") ? "<pre class=\"linenos\">" : "<pre>") + "<code" + classes
                + ">" + block.text("content") + "</code></pre>";
        return block.text("title").isEmpty()
                ? code
                : "<figure class=\"code-file\"><figcaption>" + Html.escape(block.text("title")) + "</figcaption>" + code
                        + "</figure>";
    }

    private static @Nullable String classes(CodeListing listing) {
        List<String> words = new ArrayList<>(listing.words());
        words.removeAll(CodeListing.SWITCHES);
        return listing.language().isEmpty()
                ? null
                : "language-" + (words.isEmpty() ? listing.language() : String.join(" ", words));
    }

    /** Lines get an element each only if the block needs to tell them apart. */
    private static String content(CodeListing listing, boolean numbered) {
        BitSet marked = highlighted(listing);
        if (!numbered && marked.isEmpty() && !listing.hidesLines()) {
            return Html.escape(listing.code());
        }
        StringBuilder html = new StringBuilder();
        for (int i = 0; i < listing.lines().size(); i++) {
            CodeListing.Line line = listing.lines().get(i);
            html.append("<span class=\"line")
                    .append(line.hidden() ? " boring" : marked.get(i) ? " hl" : "")
                    .append(numbered && !line.hidden() ? "\" data-line=\"" + line.number() : "")
                    .append("\">")
                    .append(Html.escape(line.text()))
                    .append("\n</span>");
        }
        return html.toString();
    }

    /** The indexes of the lines whose numbers {@code hl} names. */
    private static BitSet highlighted(CodeListing listing) {
        BitSet marked = new BitSet();
        BlockOptions options = listing.options();
        if (!options.values().containsKey("hl")) {
            return marked;
        }
        NavigableMap<Integer, Integer> indexes = new TreeMap<>();
        for (int i = 0; i < listing.lines().size(); i++) {
            indexes.put(listing.lines().get(i).number(), i);
        }
        for (String part : options.text("hl").strip().split("[,\\s]+")) {
            Matcher range = RANGE.matcher(part);
            if (!range.matches()) {
                options.wrong("hl", "line numbers, as in hl=1,3-5");
                break;
            }
            Map.Entry<Integer, Integer> first = indexes.ceilingEntry(Integer.parseInt(range.group(1)));
            Map.Entry<Integer, Integer> last =
                    indexes.floorEntry(Integer.parseInt(range.group(range.group(2) == null ? 1 : 2)));
            if (first == null || last == null || first.getValue() > last.getValue()) {
                options.problems().accept(options.location().warning("hl=" + part + " names no line of this block"));
            } else {
                marked.set(first.getValue(), last.getValue() + 1);
            }
        }
        return marked;
    }
}
