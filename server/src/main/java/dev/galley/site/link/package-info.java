/** The link phase: resolves the links of a rendered page to the book's files. */
@NullMarked
package dev.galley.site.link;

import org.jspecify.annotations.NullMarked;
