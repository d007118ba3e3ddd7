/** The contents of a MkDocs site, and the titles and metadata of its pages. */
@NullMarked
package dev.galley.format.mkdocs.nav;

import org.jspecify.annotations.NullMarked;
