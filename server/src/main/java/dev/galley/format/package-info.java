/**
 * The formats in which a book can be laid out on disk. Each is a subpackage with an implementation of
 * {@link dev.galley.book.BookFormat}, and a line in {@link dev.galley.format.BookFormats}.
 */
@NullMarked
package dev.galley.format;

import org.jspecify.annotations.NullMarked;
