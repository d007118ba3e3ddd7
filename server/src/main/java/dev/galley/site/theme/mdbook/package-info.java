/**
 * Reads the files of mdBook's theme folder: runs the Handlebars partials, takes the colours from {@code variables.css},
 * and says what is lost with the files that Galley cannot use.
 */
@NullMarked
package dev.galley.site.theme.mdbook;

import org.jspecify.annotations.NullMarked;
