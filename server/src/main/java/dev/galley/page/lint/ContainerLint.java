package dev.galley.page.lint;

import dev.galley.diagnostic.Problem;
import dev.galley.markdown.Title;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.ProblemNode;
import dev.galley.markdown.extension.Container;
import dev.galley.markdown.include.ExpandedMarkdown;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;

/**
 * Reports the mistakes in plugins' containers, warns of the parts of a container's title that are left out, and notes
 * other tools' spellings of a container.
 */
record ContainerLint(ExpandedMarkdown source, Consumer<Problem> problems) {
    /** Pandoc and Quarto write {@code ::: {.note}}, MyST {@code :::{note}}, and Docusaurus {@code :::note[Title]}. */
    private static final Pattern FOREIGN_OPENING = Pattern.compile(":{3,}+ *+\\w*+[{\\[].*+");

    void check(Node document) {
        for (ProblemNode node : Nodes.blocks(document, ProblemNode.class)) {
            problems.accept(node.at(source.lines().locate(node)));
            node.unlink();
        }
        Nodes.blocks(document, Container.class).forEach(this::checkTitle);
        if (source.text().contains(":::")) {
            Nodes.blocks(document, Paragraph.class).forEach(this::checkOpening);
        }
    }

    private void checkTitle(Container container) {
        if (!container.overriddenTitle().isEmpty()) {
            problems.accept(source.lines()
                    .locate(container)
                    .warning("title= is the title, so this text is left out: " + container.overriddenTitle())
                    .withHint("in backticks, title= stays in the title"));
        }
        if (Title.losesDestination(container.title())) {
            problems.accept(source.lines()
                    .locate(container)
                    .warning("a title or caption shows only the text of a link or image")
                    .withHint("move the link or image to a line of its own"));
        }
    }

    private void checkOpening(Paragraph paragraph) {
        Matcher opening = FOREIGN_OPENING.matcher(SourceExcerpts.of(paragraph, source));
        if (opening.lookingAt()) {
            problems.accept(source.lines()
                    .locate(paragraph)
                    .note(SourceExcerpts.abbreviate(opening.group())
                            + " is another tool's spelling, and is shown as text")
                    .withHint("write a container's name without brackets, as in ::: note Title"));
        }
    }
}
