/**
 * What a book is made of, before any chapter is rendered: its settings from {@code book.toml}, its contents from
 * {@code SUMMARY.md} or from the folder itself, and the URL that each file gets.
 */
@NullMarked
package dev.galley.book;

import org.jspecify.annotations.NullMarked;
