/**
 * Tests a book's examples: its Rust listings with rustdoc, and its run blocks afresh. {@link
 * dev.galley.check.examples.BookTester} is the entry point. Nothing here prints, or writes into the book.
 */
@NullMarked
package dev.galley.check.examples;

import org.jspecify.annotations.NullMarked;
