/** Writes a site to a folder or a zip file. The same book always gives the same bytes. */
@NullMarked
package dev.galley.export;

import org.jspecify.annotations.NullMarked;
