package dev.galley.format.mkdocs.markdown.attribute;

import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.markdown.ast.HtmlAttributes;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.extension.HtmlElementNode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Block;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;

/**
 * Applies each {@code {#id .class key="value"}} to its element. Such a list directly follows an inline element, ends a
 * heading, a term or a table cell, or is the last line of any other block.
 */
public final class AttributeLists {
    private static final String ITEM = "([^ =}\\n]++)(?:=(?:\"([^\"\\n]*+)\"|'([^'\\n]*+)'|([^ =}\\n]++)))?";
    private static final Pattern ATTRIBUTE = Pattern.compile(ITEM);

    /** What follows the last well-formed attribute is ignored. */
    private static final String LIST = "\\{:?+ *+(?=[^}\\n])(?<items>(?: ++|" + ITEM + ")*+)[^}\\n]*+}";

    private static final Pattern AT_START = Pattern.compile(LIST);
    private static final Pattern AT_END = Pattern.compile(LIST + " *+");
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
        int lastLine = syntax.lastIndexOf('\n');
        int brace = onSameLine ? syntax.indexOf(" {", lastLine) + 1 : syntax.indexOf('{', lastLine);
        if (brace <= 0
                || !(onSameLine
                        || (lastLine >= 0 && syntax.substring(lastLine, brace).isBlank()))) {
            return;
        }
        Matcher list = AT_END.matcher(syntax).region(brace, syntax.length());
        if (list.matches()) {
            int end = syntax.substring(0, brace).stripTrailing().length();
            while (block instanceof Heading && syntax.startsWith("#", end - 1)) {
                end--;
            }
            run.remove(syntax.substring(0, end).stripTrailing().length(), syntax.length());
            // The text of a tight list item has no element of its own.
            assign(HtmlElementNode.is(block, "") ? block.getParent() : block, run, list);
        }
    }

    private static void assign(Node element, TextRun run, Matcher list) {
        Matcher item = ATTRIBUTE.matcher(run.syntax()).region(list.start("items"), list.end("items"));
        while (item.find()) {
            String name = run.text().substring(item.start(1), item.end(1));
            int group = IntStream.of(2, 3, 4)
                    .filter(each -> item.start(each) >= 0)
                    .findFirst()
                    .orElse(1);
            String value = run.text().substring(item.start(group), item.end(group));
            if (group == 1 && (name.startsWith(".") || name.startsWith("#"))) {
                HtmlAttributes.put(element, name.startsWith(".") ? "class" : "id", name.substring(1));
            } else {
                HtmlAttributes.put(element, NOT_IN_NAMES.matcher(name).replaceAll("_"), value);
            }
        }
    }
}
