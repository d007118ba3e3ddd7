package dev.galley.markdown.ast;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import java.util.function.Function;
import org.commonmark.node.CustomBlock;

/**
 * Marks a delimiter that is probably a mistake. The parser adds these nodes to the end of the document, each with the
 * source span of its delimiter.
 */
public final class FormulaWarning extends CustomBlock {
    private final Function<Location, Problem> problem;

    public FormulaWarning(Function<Location, Problem> problem) {
        this.problem = problem;
    }

    public Problem at(Location location) {
        return problem.apply(location);
    }
}
