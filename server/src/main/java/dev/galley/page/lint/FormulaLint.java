package dev.galley.page.lint;

import dev.galley.diagnostic.Problem;
import dev.galley.markdown.ast.FormulaWarning;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.include.LineMap;
import java.util.function.Consumer;
import org.commonmark.node.Node;

/** Reports the delimiters that the parser has marked as mistakes, and removes the marks from the document. */
record FormulaLint(LineMap lines, Consumer<Problem> problems) {
    void check(Node document) {
        for (FormulaWarning warning : Nodes.blocks(document, FormulaWarning.class)) {
            problems.accept(warning.at(lines.locate(warning)));
            warning.unlink();
        }
    }
}
