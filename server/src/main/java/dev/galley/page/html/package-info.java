/** Rewrites the URLs, ids and icons in an author's own HTML. */
@NullMarked
package dev.galley.page.html;

import org.jspecify.annotations.NullMarked;
