package dev.galley.site;

/**
 * How a book is rendered, apart from its own settings.
 *
 * @param run whether the book's programs may be started
 * @param safe whether the book's templates are ignored
 */
public record SiteOptions(boolean run, boolean safe) {}
