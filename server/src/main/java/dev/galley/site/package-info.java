/**
 * A book as a website. The preview and the export both go through the same phases, which is why they cannot differ.
 *
 * <ol>
 *   <li><b>Load.</b> {@link dev.galley.site.SiteBuilder#load} reads the book and returns a
 *       {@link dev.galley.site.Site}.
 *   <li><b>Render</b> and <b>link.</b> The site renders one page or all of them, and resolves each page's links. It
 *       shares with earlier sites every page whose files have not changed. The result for the whole book is a
 *       {@link dev.galley.site.RenderedSite}.
 *   <li><b>Check.</b> The {@code check} package finds what is wrong with a rendered site.
 *   <li><b>Write.</b> The {@code export} and {@code serve} packages write its files to a folder or to a browser.
 * </ol>
 */
@NullMarked
package dev.galley.site;

import org.jspecify.annotations.NullMarked;
