package dev.galley.site;

import dev.galley.run.CodeRunner;
import java.util.Map;

/**
 * How a book is rendered, apart from its own settings.
 *
 * @param mode whether the book's programs may be started, and whether a page waits for its code
 * @param rerun whether saved outputs are passed over
 * @param safe whether the book's templates are ignored
 * @param environment for {@code MDBOOK_} settings, and for the book's programs
 */
public record SiteOptions(CodeRunner.Mode mode, boolean rerun, boolean safe, Map<String, String> environment) {}
