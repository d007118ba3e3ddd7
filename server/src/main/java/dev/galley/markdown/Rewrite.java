package dev.galley.markdown;

import dev.galley.source.Problem;
import java.util.List;

/**
 * A chapter's text as its preprocessors left it, directives expanded.
 *
 * @param title from {@code {{#title}}}, or empty
 * @param problems those of its directives
 */
public record Rewrite(String text, String title, List<Problem> problems) {}
