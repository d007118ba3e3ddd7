/** Puts pages into the theme's templates, with the sidebar and the book's own styles and scripts. */
@NullMarked
package dev.galley.site.theme;

import org.jspecify.annotations.NullMarked;
