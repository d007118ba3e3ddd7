/**
 * Builds the search index from the rendered pages, as the scripts that {@code web/src/search} loads.
 *
 * <p>{@link dev.galley.search.SearchIndexer} is the entry point. It splits a page into sections, tokenizes them and
 * replaces each term by an id, and it caches the result for each version of the page. {@link
 * dev.galley.search.SearchIndex} merges the pages into weighted posting lists, so that the browser has no index to
 * build. The text of the sections is needed only for excerpts, and goes into separate small files, the text chunks.
 */
@NullMarked
package dev.galley.search;

import org.jspecify.annotations.NullMarked;
