/**
 * Converts a nimibook book into a Galley book without running Nim. {@link dev.galley.nimibook.BookImport#run} is the
 * entry point, and takes these steps:
 *
 * <ol>
 *   <li>{@code ConfigConverter} reads {@code nimib.toml}.
 *   <li>{@code TocReader} reads the table of contents from the Nim file that declares it.
 *   <li>{@code ContentsConverter} makes {@code SUMMARY.md}, and has each page converted into a chapter.
 *   <li>{@code UnimportedFiles} warns about the files that stay behind.
 *   <li>{@code OutputWriter} writes the book. No earlier step writes to the disk.
 * </ol>
 *
 * <p>This package deals with the book as a whole. {@code chapter} converts one page, {@code nim} reads Nim source, and
 * {@code output} collects the planned files and the problems.
 */
@NullMarked
package dev.galley.nimibook;

import org.jspecify.annotations.NullMarked;
