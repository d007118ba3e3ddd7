/**
 * The search index: rendered pages in, the scripts that {@code web/src/search} loads out.
 *
 * <p>A page is cut into sections and its words are numbered, once for each version of the page. The index is then a
 * merge of those numbers, ranked here so that the browser has nothing to build. The sections' text, which only
 * excerpts need, is in small files of its own.
 */
@NullMarked
package dev.galley.search;

import org.jspecify.annotations.NullMarked;
