/** The files that are made from the whole book, such as the print page and the search index. */
@NullMarked
package dev.galley.site.generate;

import org.jspecify.annotations.NullMarked;
