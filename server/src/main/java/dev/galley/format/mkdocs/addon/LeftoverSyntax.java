package dev.galley.format.mkdocs.addon;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.markdown.PageSource;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.ProblemNode;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.extension.DocumentRewriter;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.markdown.include.LineMap;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import org.commonmark.node.Node;
import org.commonmark.node.Text;

/**
 * Finds the lines of a page that hold the markup of a missing plugin or extension, in the page's file and in its parsed
 * text. Each line gets a warning whose target is the add-on, by which the check phase gathers them into one.
 *
 * @param addons the site's add-ons that read each kind of markup
 */
public record LeftoverSyntax(PageSource source, Map<AddonSyntax, List<String>> addons)
        implements PageSource, DocumentRewriter {
    @Override
    public ExpandedMarkdown toMarkdown(String text, Path file, SyntaxOptions syntax, TrackedReader reader) {
        ExpandedMarkdown page = source.toMarkdown(text, file, syntax, reader);
        List<Problem> problems = new ArrayList<>(page.problems());
        find(
                AddonSyntax.Scope.SOURCE,
                withFrontMatter(text, file, reader),
                (addon, line) -> problems.add(warning(addon, reader.location(file, line + 1))));
        return new ExpandedMarkdown(page.text(), page.lines(), page.title(), problems);
    }

    private static String withFrontMatter(String body, Path file, TrackedReader reader) {
        try {
            return reader.text(file);
        } catch (UnreadableFileException e) {
            return body;
        }
    }

    @Override
    public void rewrite(Node document, LineMap lines) {
        for (Text text : addons.isEmpty() ? List.<Text>of() : Nodes.all(document, Text.class)) {
            find(AddonSyntax.Scope.TEXT, text.getLiteral(), (addon, line) -> {
                Problem warning = warning(addon, lines.locate(text, line));
                ProblemNode.add(document, text, unused -> warning);
            });
        }
    }

    /** Gives {@code found} the add-on and the zero-based line of each match. */
    private void find(AddonSyntax.Scope scope, String text, BiConsumer<String, Integer> found) {
        addons.forEach((syntax, readers) -> {
            int line = 0;
            int counted = 0;
            for (Matcher match = syntax.pattern.matcher(text); syntax.scope == scope && match.find(); ) {
                for (; counted < match.end(); counted++) {
                    line += text.charAt(counted) == '\n' ? 1 : 0;
                }
                for (String addon : readers) {
                    found.accept(addon, line);
                }
            }
        });
    }

    private static Problem warning(String addon, Location location) {
        return location.warning("this line needs " + addon).withKind(Problem.Kind.LOST_TEXT, addon);
    }
}
