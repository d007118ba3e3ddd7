/** What a site holds besides its pages: the book's assets, its redirects and Galley's own bundles. */
@NullMarked
package dev.galley.site.content;

import org.jspecify.annotations.NullMarked;
