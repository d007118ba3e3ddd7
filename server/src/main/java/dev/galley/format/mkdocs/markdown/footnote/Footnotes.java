package dev.galley.format.mkdocs.markdown.footnote;

import static java.util.Objects.requireNonNull;

import dev.galley.format.mkdocs.markdown.block.BlockRule;
import dev.galley.format.mkdocs.markdown.block.ChunkParser;
import dev.galley.format.mkdocs.markdown.inline.InlineRule;
import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.format.mkdocs.markdown.tree.RawText;
import dev.galley.markdown.ast.HtmlAttributes;
import dev.galley.markdown.ast.InlineElement;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.extension.HtmlElementNode;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;

/**
 * The footnotes of one page. As a block rule, this collects the definitions. They become one numbered list, which
 * holds every footnote whether or not the text refers to it.
 */
public final class Footnotes implements BlockRule {
    private static final Pattern DEFINITION = Pattern.compile(" {0,3}+\\[\\^([^\\]]*+)]: *+");
    private static final Pattern REFERENCE = Pattern.compile("\\[\\^([^\\[\\]]*+)]");

    private final ParseState state;
    private final Map<String, List<Line>> definitions = new LinkedHashMap<>();
    private final Map<String, ListItem> items = new LinkedHashMap<>();
    private final Map<Node, String> referenceLabels = new HashMap<>();
    private final OrderedList list = new OrderedList();

    public Footnotes(ParseState state) {
        this.state = state;
    }

    /** A footnote runs to the next definition, or to the first chunk after its own that is not indented. */
    @Override
    public boolean read(Node parent, Deque<List<Line>> chunks, ChunkParser parser) {
        int at = ChunkParser.find(chunks.getFirst(), DEFINITION);
        if (at < 0) {
            return false;
        }
        List<Line> chunk = chunks.removeFirst();
        Line first = chunk.get(at);
        MatchResult definition =
                DEFINITION.matcher(first.text()).results().findFirst().orElseThrow();
        List<Line> lines = new ArrayList<>(List.of(first.withText(first.text().substring(definition.end()))));
        for (List<Line> rest = ChunkParser.from(chunk, at + 1); ; rest = chunks.removeFirst()) {
            int next = ChunkParser.find(rest, DEFINITION);
            rest.subList(0, next < 0 ? rest.size() : next).forEach(line -> lines.add(line.outdent(ChunkParser.INDENT)));
            if (next >= 0) {
                chunks.addFirst(ChunkParser.from(rest, next));
            }
            if (next >= 0 || !continues(chunks)) {
                break;
            }
            lines.add(first.withText(""));
        }
        chunks.addFirst(chunk.subList(0, at));
        define(definition.group(1), lines);
        return true;
    }

    private static boolean continues(Deque<List<Line>> chunks) {
        List<Line> next = chunks.peekFirst();
        return next != null && !next.isEmpty() && next.get(0).isIndented(ChunkParser.INDENT);
    }

    private void define(String label, List<Line> lines) {
        List<Line> earlier = definitions.put(label, lines);
        if (earlier != null && !earlier.get(0).text().equals(lines.get(0).text())) {
            state.report(
                    earlier.get(0),
                    location -> location.warning(
                                    "the footnote [^" + label + "] is defined again below, so this text is left out")
                            .withHint("give one of the two another label"));
        }
    }

    /** Reads the footnotes' blocks, and puts their list in place of its marker, or else at the end of the page. */
    public void addList(ChunkParser parser) {
        if (definitions.isEmpty()) {
            return;
        }
        HtmlElementNode section = new HtmlElementNode("div").with("class", "footnote footnotes");
        section.appendChild(list);
        state.document().appendChild(section);
        String marker = option("PLACE_MARKER", "///Footnotes Go Here///");
        Nodes.all(state.document(), RawText.class).stream()
                .filter(raw ->
                        raw.getParent() instanceof Paragraph && raw.text().contains(marker))
                .findFirst()
                .ifPresent(raw -> {
                    raw.getParent().insertBefore(section);
                    raw.getParent().unlink();
                });
        // A footnote may hold further definitions.
        while (!definitions.isEmpty()) {
            String label = definitions.keySet().iterator().next();
            List<Line> lines = requireNonNull(definitions.remove(label));
            ListItem item = lines.get(0).place(new ListItem());
            // The rules for lists would take the item for one of theirs, so the blocks are read into a stand-in.
            HtmlElementNode blocks = HtmlElementNode.bare();
            list.appendChild(item);
            item.appendChild(blocks);
            parser.parse(blocks, lines);
            blocks.unlink();
            Nodes.moveChildren(blocks, item);
            items.put(label, item);
        }
    }

    public InlineRule references() {
        return InlineRule.of("[^", REFERENCE, match -> {
            String label = state.stash().plainText(match.group(1));
            if (!items.containsKey(label)) {
                return null;
            }
            Node reference = new InlineElement("sup").with("class", "footnote-ref");
            referenceLabels.put(reference, label);
            return reference;
        });
    }

    /** Numbers the references, and links each of them to its footnote and back. */
    public void link() {
        if (items.isEmpty()) {
            return;
        }
        Map<String, List<InlineElement>> references = new LinkedHashMap<>();
        if (state.extensions().flag("footnotes", "USE_DEFINITION_ORDER", true)) {
            items.keySet().forEach(label -> references.put(label, new ArrayList<>()));
        }
        for (InlineElement element : Nodes.all(state.document(), InlineElement.class)) {
            String label = referenceLabels.get(element);
            if (label != null) {
                references.computeIfAbsent(label, unused -> new ArrayList<>()).add(element);
            }
        }
        items.keySet().forEach(label -> references.putIfAbsent(label, List.of()));
        int number = 0;
        for (Map.Entry<String, List<InlineElement>> footnote : references.entrySet()) {
            link(footnote.getKey(), ++number, footnote.getValue());
        }
    }

    private void link(String label, int number, List<InlineElement> references) {
        ListItem item = requireNonNull(items.get(label));
        list.appendChild(item);
        String suffix = option("SEPARATOR", ":") + label;
        if (!references.isEmpty() && !(item.getLastChild() instanceof Paragraph)) {
            item.appendChild(new Paragraph());
        }
        for (int i = 0; i < references.size(); i++) {
            String id = "fnref" + (i == 0 ? "" : i + 1) + suffix;
            String text = option("SUPERSCRIPT_TEXT", "{}").replace("{}", String.valueOf(number));
            references.get(i).with("id", id).holding(anchor("fn" + suffix, "footnote-ref", text));
            InlineElement back = anchor(id, "footnote-backref", option("BACKLINK_TEXT", "↩"))
                    .with("data-footnote-backref-idx", number + (i == 0 ? "" : "-" + (i + 1)));
            item.getLastChild().appendChild(new Text(i == 0 ? "\u00a0" : ""));
            item.getLastChild().appendChild(back);
        }
        HtmlAttributes.put(item, "id", "fn" + suffix);
    }

    /** {@code role} is the link's class, and names the attribute by which search and diffs know such a link. */
    private static InlineElement anchor(String targetId, String role, String html) {
        HtmlInline content = new HtmlInline();
        content.setLiteral(html);
        return new InlineElement("a")
                .with("class", role)
                .with("href", "#" + targetId.replace("%", "%25"))
                .with("data-" + role, "")
                .holding(content);
    }

    private String option(String name, String fallback) {
        return state.extensions().text("footnotes", name, fallback);
    }
}
