/**
 * Converts a nimibook book into a Galley book without running Nim. {@link dev.galley.nimibook.Conversion} is the entry.
 *
 * <p>Nim is read only as far as needed: {@code Lexer} finds tokens, {@code Statement} groups them by indentation,
 * {@code Call} finds a statement's arguments and {@code Constants} works out texts. {@code Toc} and {@code Page} turn
 * statements into contents and chapters. Everything is gathered in a {@code Plan} before a byte is written.
 */
@NullMarked
package dev.galley.nimibook;

import org.jspecify.annotations.NullMarked;
