/**
 * Writes into a book's sources: the files of a new book, missing chapters, and copies of the built-in templates. {@link
 * dev.galley.scaffold.BookInitializer} does the work of {@code galley init}, and {@link
 * dev.galley.scaffold.TemplateUpdater} that of {@code galley update}. Both first plan their files in a {@code
 * StagedFileWriter}, which then writes the files together or not at all.
 */
@NullMarked
package dev.galley.scaffold;

import org.jspecify.annotations.NullMarked;
