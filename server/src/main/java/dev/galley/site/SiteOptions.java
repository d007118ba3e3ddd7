package dev.galley.site;

import java.util.Map;

/**
 * How a book is rendered, apart from its own settings.
 *
 * @param run whether the book's programs may be started
 * @param safe whether the book's templates are ignored
 */
public record SiteOptions(Map<String, String> environment, boolean run, boolean safe) {}
