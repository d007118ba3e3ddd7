/**
 * Reads {@code book.toml} and the {@code MDBOOK_} variables, which hold the settings of an mdBook book and of a plain
 * folder. The way in is {@link dev.galley.format.booktoml.BookToml}.
 */
@NullMarked
package dev.galley.format.booktoml;

import org.jspecify.annotations.NullMarked;
