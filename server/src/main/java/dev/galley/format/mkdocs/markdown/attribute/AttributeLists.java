package dev.galley.format.mkdocs.markdown.attribute;

import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.markdown.ast.HtmlAttributes;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.extension.HtmlElementNode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Block;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Text;

/**
 * Applies each {@code {#id .class key="value"}} to its element. Such a list directly follows an inline element, ends a
 * heading, a term or a table cell, or is the last line of any other block.
 */
public final class AttributeLists {
    /** A name, which {@code ="value"}, {@code ='value'} or {@code =value} may follow. */
    private static final String ITEM =
            "(?<name>[^ =}\\n]++)(?:=(?:(?<quoted>\"[^\"\\n]*+\"|'[^'\\n]*+')|[^ =}\\n]++))?";

    private static final Pattern ATTRIBUTE = Pattern.compile(ITEM);

    /** What follows the last well-formed attribute is ignored. */
    private static final String LIST = "\\{:?+ *+(?=[^}\\n])(?<items>(?: ++|" + ITEM + ")*+)[^}\\n]*+}";

    private static final Pattern AT_START = Pattern.compile(LIST);
    private static final Pattern AT_END = Pattern.compile(LIST + "\\s*+");
    private static final Pattern NOT_IN_NAMES = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_:.-]++");

    private AttributeLists() {}

    public static void apply(ParseState state) {
        for (Text text : Nodes.all(state.document(), Text.class)) {
            Node before = text.getPrevious();
            if (text.getLiteral().startsWith("{")
                    && before != null
                    && !TextRun.isPart(before)
                    && !(before instanceof Block)) {
                TextRun run = TextRun.startingAt(text, state.verbatim());
                Matcher list = AT_START.matcher(run.syntax());
                if (list.lookingAt()) {
                    run.remove(0, list.end());
                    assign(before, run, list);
                }
            }
        }
        for (Node node : Nodes.all(state.document(), Node.class)) {
            if (Nodes.isBlockOrCell(node)) {
                applyToBlock(node, state);
            }
        }
    }

    private static void applyToBlock(Node block, ParseState state) {
        Node first = block.getLastChild() instanceof HtmlAttributes given ? given.getPrevious() : block.getLastChild();
        if (!(first instanceof Text last) || !last.getLiteral().contains("}")) {
            return;
        }
        while (TextRun.isPart(first.getPrevious())) {
            first = first.getPrevious();
        }
        TextRun run = TextRun.startingAt(first, state.verbatim());
        String syntax = run.syntax();
        boolean onSameLine = block instanceof Heading || block instanceof TableCell || HtmlElementNode.is(block, "dt");
        int brace = onSameLine ? braceAfterSpace(syntax) : braceStartingLastLine(syntax);
        if (brace < 0) {
            return;
        }
        Matcher list = AT_END.matcher(syntax).region(brace, syntax.length());
        if (list.matches()) {
            int end = syntax.substring(0, brace).stripTrailing().length();
            while (block instanceof Heading && syntax.startsWith("#", end - 1)) {
                end--;
            }
            run.remove(syntax.substring(0, end).stripTrailing().length(), syntax.length());
            assign(elementOf(block), run, list);
        }
    }

    private static int braceAfterSpace(String text) {
        int space = text.indexOf(" {", text.lastIndexOf('\n'));
        return space < 0 ? -1 : space + 1;
    }

    private static int braceStartingLastLine(String text) {
        int lineBreak = text.stripTrailing().lastIndexOf('\n');
        return lineBreak >= 0 && text.substring(lineBreak).stripLeading().startsWith("{")
                ? text.indexOf('{', lineBreak)
                : -1;
    }

    /** The text of a tight list item has no element of its own, and neither has the Markdown between two raw tags. */
    private static Node elementOf(Node block) {
        if (!HtmlElementNode.is(block, "")) {
            return block;
        }
        return block.getNext() instanceof HtmlBlock tag && tag.getLiteral().startsWith("</")
                ? HtmlElementNode.replace(block, "span")
                : block.getParent();
    }

    private static void assign(Node element, TextRun run, Matcher list) {
        Matcher item = ATTRIBUTE.matcher(run.syntax()).region(list.start("items"), list.end("items"));
        while (item.find()) {
            String name = run.text().substring(item.start("name"), item.end("name"));
            boolean hasValue = item.end() > item.end("name");
            int quote = item.group("quoted") == null ? 0 : 1;
            String value = hasValue ? run.text().substring(item.end("name") + 1 + quote, item.end() - quote) : name;
            if (!hasValue && (name.startsWith(".") || name.startsWith("#"))) {
                HtmlAttributes.put(element, name.startsWith(".") ? "class" : "id", name.substring(1));
            } else {
                HtmlAttributes.put(element, NOT_IN_NAMES.matcher(name).replaceAll("_"), value);
            }
        }
    }
}
