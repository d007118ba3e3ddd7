/**
 * Writes into a book's sources: the files of a new book, missing chapters, and copies of the built-in templates. Each
 * command first plans its {@link dev.galley.scaffold.Changes}, which are then written together or not at all.
 */
@NullMarked
package dev.galley.scaffold;

import org.jspecify.annotations.NullMarked;
