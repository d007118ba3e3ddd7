package dev.galley.markdown;

import dev.galley.source.Location;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import java.nio.file.Path;
import java.util.List;

/**
 * A chapter's Markdown after its directives.
 *
 * @param title from {@code {{#title}}}, or empty
 */
public record Expanded(String text, LineMap lines, String title, List<Problem> problems) {
    /** Expands {@code text}, the content of {@code file}. A directive that fails stays as it was written. */
    public static Expanded of(String text, Path file, Reads reads) {
        return text.contains("{{") ? new Expander(file, reads).run(text) : verbatim(text, reads.location(file, 1));
    }

    /** Text in which directives mean nothing. */
    public static Expanded verbatim(String text, Location start) {
        return new Expanded(text, new LineMap(start), "", List.of());
    }

    /** {@code body}, the text of {@code rewrite} without its front matter, with its lines traced back to these. */
    public Expanded rewrittenAs(Rewrite rewrite, String body) {
        return new Expanded(body, Alignment.of(this, body), rewrite.title(), rewrite.problems());
    }
}
