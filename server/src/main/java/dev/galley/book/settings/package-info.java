/** A book's settings, in the same form for every format. {@link dev.galley.book.settings.Settings} holds them all. */
@NullMarked
package dev.galley.book.settings;

import org.jspecify.annotations.NullMarked;
