package dev.galley.format.mkdocs.markdown.tree;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.ast.ProblemNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.commonmark.node.Document;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Text;

/**
 * What the rules share while one page is read.
 *
 * @param references the page's link definitions, by their {@link #referenceKey}
 * @param verbatim the Text nodes that later steps leave as they are, such as escaped characters and entities
 */
public record ParseState(
        Extensions extensions,
        Document document,
        Stash stash,
        Map<String, LinkReferenceDefinition> references,
        Set<Text> verbatim) {
    public ParseState(Extensions extensions) {
        this(extensions, new Document(), new Stash(), new HashMap<>(), new HashSet<>());
    }

    public static String referenceKey(String label) {
        return label.strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    }

    /** Records a problem at a line. It goes before the page's blocks, because a rule may look at the last of them. */
    public void report(Line line, Function<Location, Problem> problem) {
        document.prependChild(line.place(new ProblemNode(problem)));
    }
}
