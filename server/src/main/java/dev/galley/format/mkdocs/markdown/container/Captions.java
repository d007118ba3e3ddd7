package dev.galley.format.mkdocs.markdown.container;

import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.markdown.extension.HtmlElementNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;

/** The captions of one page. {@code /// caption} puts the block before it into a figure, which it may number. */
final class Captions {
    private static final String EXTENSION = SlashBlockKinds.PREFIX + "caption";
    private static final Pattern ARGUMENT = Pattern.compile("([<>]?) *+((\\d{1,9}+)[.\\d]*+)?");

    private final Extensions extensions;
    private final Map<String, Integer> lastNumbers = new HashMap<>();
    private final Map<Node, Line> prefixes = new HashMap<>();

    Captions(Extensions extensions) {
        this.extensions = extensions;
    }

    /**
     * Adds a figure to {@code parent}, and returns its caption.
     *
     * @param prefix such as <code>Figure {}.</code>; empty for a figure without a number
     */
    Node add(Node parent, SlashOpening opening, String prefix, String classes) {
        MatchResult argument =
                ARGUMENT.matcher(opening.title("").text()).results().findFirst().orElseThrow();
        Node caption = opening.line().place(new HtmlElementNode("figcaption"));
        Map<String, String> attributes = new LinkedHashMap<>(classes.isEmpty() ? Map.of() : Map.of("class", classes));
        String number = argument.group(2);
        if (number != null) {
            lastNumbers.put(opening.name(), Integer.valueOf(argument.group(3)));
        } else if (extensions.flag(EXTENSION, "auto", true)) {
            number = lastNumbers.merge(opening.name(), 1, Integer::sum).toString();
        }
        if (number != null && !prefix.isEmpty()) {
            attributes.put("id", "__" + opening.name() + "_" + number.replace('.', '_'));
            prefixes.put(caption, opening.line().withText(prefix.replace("{}", number)));
        }
        Node subject = parent.getLastChild();
        Node figure = SlashBlockKinds.element(parent, "figure", attributes, opening);
        if (subject != null && canBeWrapped(subject)) {
            figure.appendChild(subject);
        }
        if (argument.group(1).isEmpty()
                ? extensions.flag(EXTENSION, "prepend", false)
                : argument.group(1).equals("<")) {
            figure.prependChild(caption);
        } else {
            figure.appendChild(caption);
        }
        return caption;
    }

    /** An end tag must stay beside its start tag, and a run of captions must not nest figures without limit. */
    private static boolean canBeWrapped(Node subject) {
        return !(subject instanceof HtmlBlock html && html.getLiteral().startsWith("</"))
                && !HtmlElementNode.is(subject.getFirstChild(), "figure")
                && !HtmlElementNode.is(subject.getLastChild(), "figure");
    }

    void addPrefixes() {
        prefixes.forEach((caption, prefix) -> {
            if (!(caption.getFirstChild() instanceof Paragraph)) {
                caption.prependChild(prefix.place(new Paragraph()));
            }
            caption.getFirstChild().prependChild(prefix.place(new Text(prefix.text() + " ")));
        });
    }
}
