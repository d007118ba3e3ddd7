/**
 * A plain folder of Markdown, whose tree is its contents. It shares mdBook's settings, URLs and heading ids, so that no
 * link breaks when the author adds a {@code SUMMARY.md}.
 */
@NullMarked
package dev.galley.format.folder;

import org.jspecify.annotations.NullMarked;
