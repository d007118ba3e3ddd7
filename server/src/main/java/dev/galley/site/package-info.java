/**
 * A book as a website: what is at each path, and what is wrong with it.
 *
 * <p>A {@link dev.galley.site.Press} makes one {@link dev.galley.site.Site} for each state of the files. A site renders
 * a page when it is first asked for, and shares with earlier sites every page whose files have not changed. The
 * preview and the export both read sites, which is why they cannot differ.
 */
@NullMarked
package dev.galley.site;

import org.jspecify.annotations.NullMarked;
