package dev.galley.markdown.include;

import dev.galley.diagnostic.Problem;
import java.util.List;

/**
 * A chapter's text as its preprocessors left it, directives expanded.
 *
 * @param title from {@code {{#title}}}, or empty
 * @param problems the problems that were found when the chapter's directives were expanded
 */
public record PreprocessedChapter(String text, String title, List<Problem> problems) {}
