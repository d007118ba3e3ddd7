package dev.galley.markdown.include;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.List;

/**
 * A chapter's Markdown after its directives.
 *
 * @param title from {@code {{#title}}}, or empty
 */
public record ExpandedMarkdown(String text, LineMap lines, String title, List<Problem> problems) {
    /** Expands {@code text}, the content of {@code file}. A directive that fails stays as it was written. */
    public static ExpandedMarkdown of(String text, Path file, TrackedReader reader) {
        return text.contains("{{")
                ? new DirectiveExpander(file, reader).run(text)
                : verbatim(text, reader.location(file, 1));
    }

    /** Text in which directives mean nothing. */
    public static ExpandedMarkdown verbatim(String text, Location start) {
        return new ExpandedMarkdown(text, new LineMap(start), "", List.of());
    }

    /** {@code body}, the text of {@code rewrite} without its front matter, with its lines traced back to these. */
    public ExpandedMarkdown rewrittenAs(PreprocessedChapter rewrite, String body) {
        return new ExpandedMarkdown(body, LineAlignment.of(this, body), rewrite.title(), rewrite.problems());
    }
}
