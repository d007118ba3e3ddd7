/**
 * Converts a nimibook book into a Galley book without running Nim. {@link dev.galley.nimibook.BookImport#run} is the
 * entry point. It reads the settings and the contents with the classes of {@code format.nimibook}, and then:
 *
 * <ol>
 *   <li>{@code ContentsConverter} has each page converted into a chapter, and makes {@code SUMMARY.md}.
 *   <li>{@code UnimportedFiles} warns about the files that stay behind.
 *   <li>{@code ConfigConverter} makes {@code book.toml}.
 *   <li>{@code OutputWriter} writes the book. No earlier step writes to the disk.
 * </ol>
 *
 * <p>This package deals with the book as a whole. {@code chapter} converts one page, {@code files} finds what a page's
 * code needs, and {@code output} collects the planned files and the problems.
 */
@NullMarked
package dev.galley.nimibook;

import org.jspecify.annotations.NullMarked;
