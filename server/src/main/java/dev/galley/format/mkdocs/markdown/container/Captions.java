package dev.galley.format.mkdocs.markdown.container;

import static java.util.Objects.requireNonNullElse;

import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.format.mkdocs.markdown.tree.RawText;
import dev.galley.markdown.extension.HtmlElementNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;

/** The captions of one page. {@code /// caption} puts the block before it into a figure, which it may number. */
final class Captions {
    private static final String EXTENSION = SlashBlockKinds.PREFIX + "caption";

    /** As in {@code < 2.1 #id.class}: the side of the caption, its number, and a selector. Each is optional. */
    private static final Pattern ARGUMENT =
            Pattern.compile("(?s)(?<side>[<>]?) *+(?:(?<depth>\\^\\d++)|(?<number>(?<major>\\d{1,9}+)[.\\d]*+))?"
                    + " *+(?<selector>[#.\\[].*+)?");

    private final ParseState state;
    private final Extensions extensions;
    private final Map<String, Integer> lastNumbers = new HashMap<>();
    private final Map<Node, Line> prefixes = new HashMap<>();

    Captions(ParseState state) {
        this.state = state;
        this.extensions = state.extensions();
    }

    /**
     * Adds a caption to the figure that ends {@code parent}, and returns the caption.
     *
     * @param prefix such as <code>Figure {}.</code>; empty for a figure without a number
     */
    Node add(Node parent, SlashOpening opening, String prefix, String classes) {
        Matcher argument = ARGUMENT.matcher(opening.title("").text());
        argument.lookingAt(); // Every text matches.
        Node caption = opening.line().place(new HtmlElementNode("figcaption"));
        Map<String, String> attributes = new LinkedHashMap<>(classes.isEmpty() ? Map.of() : Map.of("class", classes));
        String number = argument.group("number");
        if (number != null) {
            lastNumbers.put(opening.name(), Integer.valueOf(argument.group("major")));
        } else if (extensions.flag(EXTENSION, "auto", true)) {
            number = lastNumbers.merge(opening.name(), 1, Integer::sum).toString();
        }
        if (number != null && !prefix.isEmpty()) {
            attributes.put("id", "__" + opening.name() + "_" + number.replace('.', '_'));
            prefixes.put(caption, opening.line().withText(prefix.replace("{}", number) + " "));
        }

        HtmlElementNode figure = figureAtEnd(parent, opening.line());
        boolean nests = argument.group("depth") != null || startsOrEndsWith(figure, "figure");
        if (nests && !prefix.isEmpty() && argument.group("number") == null) {
            state.report(
                    opening.line(),
                    at -> at.note("nested figures are numbered in one sequence with the others")
                            .withHint("give each its number, as in /// " + opening.name() + " | 2.1"));
        }
        opening.attributes(attributes, requireNonNullElse(argument.group("selector"), ""))
                .forEach(figure::with);
        String side = argument.group("side");
        if (side.isEmpty() ? extensions.flag(EXTENSION, "prepend", false) : side.equals("<")) {
            figure.prependChild(caption);
        } else {
            figure.appendChild(caption);
        }
        return caption;
    }

    /** The last block of {@code parent} if it is a figure without a caption, or else a figure around that block. */
    private static HtmlElementNode figureAtEnd(Node parent, Line line) {
        Node subject = parent.getLastChild();
        if (HtmlElementNode.is(subject, "figure") && !startsOrEndsWith(subject, "figcaption")) {
            return (HtmlElementNode) subject;
        }
        HtmlElementNode figure = line.place(new HtmlElementNode("figure"));
        parent.appendChild(figure);
        if (subject != null && canBeWrapped(subject)) {
            figure.appendChild(subject);
        }
        return figure;
    }

    private static boolean startsOrEndsWith(Node node, String tag) {
        return HtmlElementNode.is(node.getFirstChild(), tag) || HtmlElementNode.is(node.getLastChild(), tag);
    }

    /** An end tag must stay beside its start tag, and a run of captions must not nest figures without limit. */
    private static boolean canBeWrapped(Node subject) {
        return !(subject instanceof HtmlBlock html && html.getLiteral().startsWith("</"))
                && !startsOrEndsWith(subject, "figure");
    }

    void addPrefixes() {
        prefixes.forEach((caption, prefix) -> {
            if (!(caption.getFirstChild() instanceof Paragraph)) {
                caption.prependChild(prefix.place(new Paragraph()));
            }
            caption.getFirstChild().prependChild(new RawText(List.of(prefix)));
        });
    }
}
