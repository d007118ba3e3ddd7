package dev.galley.page.lint;

import dev.galley.diagnostic.Problem;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.page.model.PageBody;
import java.util.function.Consumer;
import org.commonmark.node.Node;

/** Runs the checks of one page's text. Each check takes time linear in the size of the page. */
public final class PageLint {
    private final Node document;
    private final ExpandedMarkdown source;
    private final Consumer<Problem> problems;

    public PageLint(Node document, ExpandedMarkdown source, Consumer<Problem> problems) {
        this.document = document;
        this.source = source;
        this.problems =
                problem -> problems.accept(problem.isNote() ? problem : problem.withKind(Problem.Kind.LOST_TEXT));
    }

    /** Call this before the document is rendered, because rendering changes the document's HTML nodes. */
    public void checkSource(SyntaxOptions syntax) {
        if (syntax.directives()) {
            new DirectiveLint(document, source, problems).check();
        }
        new RawHtmlLint(source.lines(), problems).check(document);
        new NestingLint(source.lines(), problems).check(document);
        new ContainerLint(source, problems).check(document);
        new TableLint(source, problems).check(document);
        new LinkDefinitionLint(source.lines(), problems).check(document);
    }

    /** Looks for the parts of the document that are missing from {@code body}. */
    public void checkRendered(PageBody body) {
        new FootnoteLint(source, problems).check(document, body);
    }
}
