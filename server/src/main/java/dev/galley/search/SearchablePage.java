package dev.galley.search;

import java.util.List;
import java.util.function.Supplier;

/**
 * A page to be indexed.
 *
 * @param url the page's URL, percent-encoded and relative to the site's root
 * @param trail the breadcrumbs: the titles of the chapters above the page, and then the page's own title
 * @param version the cache key, an object that stays the same for as long as {@code html} does
 */
public record SearchablePage(String url, List<String> trail, Object version, Supplier<String> html) {}
