/**
 * What a book is made of before any chapter is rendered: its settings, its contents and the URL that each file gets.
 * Nothing here depends on how the book is laid out on disk. A {@link dev.galley.book.BookFormat} reads that layout, and
 * the formats are in {@code dev.galley.format}.
 */
@NullMarked
package dev.galley.book;

import org.jspecify.annotations.NullMarked;
