package dev.galley.search;

import java.util.List;
import java.util.function.Supplier;

/**
 * A page to be searched.
 *
 * @param url encoded, from the site's root
 * @param trail the titles of the chapters above it, and then its own
 * @param version an object that is the same for as long as {@code html} is
 */
public record SearchablePage(String url, List<String> trail, Object version, Supplier<String> html) {}
