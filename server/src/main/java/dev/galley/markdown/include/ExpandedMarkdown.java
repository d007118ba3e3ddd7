package dev.galley.markdown.include;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.List;

/**
 * A chapter's Markdown after its directives have been expanded.
 *
 * @param title from {@code {{#title}}}, or empty
 */
public record ExpandedMarkdown(String text, LineMap lines, String title, List<Problem> problems) {
    /** Expands {@code text}, the content of {@code file}. A directive that fails stays as it was written. */
    public static ExpandedMarkdown of(String text, Path file, TrackedReader reader) {
        return text.contains("{{")
                ? new DirectiveExpander(file, reader).expand(text)
                : verbatim(text, reader.location(file, 1));
    }

    /** Wraps text without expanding its directives. */
    public static ExpandedMarkdown verbatim(String text, Location start) {
        return new ExpandedMarkdown(text, new LineMap(start), "", List.of());
    }

    /**
     * The chapter as preprocessors left it, with each line traced back to a line of this text.
     *
     * @param body the text of {@code rewrite} without its front matter
     */
    public ExpandedMarkdown rewrittenAs(PreprocessedChapter rewrite, String body) {
        return new ExpandedMarkdown(body, LineAlignment.of(this, body), rewrite.title(), rewrite.problems());
    }
}
