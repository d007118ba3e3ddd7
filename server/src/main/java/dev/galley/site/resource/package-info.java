/** The files of a site: their bytes, and the file of the book that each comes from. */
@NullMarked
package dev.galley.site.resource;

import org.jspecify.annotations.NullMarked;
