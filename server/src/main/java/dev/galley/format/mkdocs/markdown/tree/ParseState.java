package dev.galley.format.mkdocs.markdown.tree;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.ast.ProblemNode;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.commonmark.node.Document;
import org.commonmark.node.LinkReferenceDefinition;

/**
 * What the rules share while one page is read.
 *
 * @param references the page's link definitions, by their {@link #referenceKey}
 */
public record ParseState(
        Extensions extensions, Document document, Stash stash, Map<String, LinkReferenceDefinition> references) {
    public ParseState(Extensions extensions) {
        this(extensions, new Document(), new Stash(), new HashMap<>());
    }

    public static String referenceKey(String label) {
        return label.strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    }

    /** Records a problem at a line. It goes before the page's blocks, because a rule may look at the last of them. */
    public void report(Line line, Function<Location, Problem> problem) {
        document.prependChild(line.place(new ProblemNode(problem)));
    }
}
