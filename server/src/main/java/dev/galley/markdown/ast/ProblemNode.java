package dev.galley.markdown.ast;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import java.util.function.Function;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;

/** Carries a mistake from the parser to the page's checks, which report and remove it. */
public final class ProblemNode extends CustomBlock {
    private final Function<Location, Problem> problem;

    public ProblemNode(Function<Location, Problem> problem) {
        this.problem = problem;
    }

    /** Records a problem at the first line of {@code subject}. The node goes to the end of {@code document}. */
    public static void add(Node document, Node subject, Function<Location, Problem> problem) {
        ProblemNode node = new ProblemNode(problem);
        node.setSourceSpans(subject.getSourceSpans());
        document.appendChild(node);
    }

    public Problem at(Location location) {
        return problem.apply(location);
    }
}
