/** Which files of a MkDocs site are published, at which URLs, and where its links and redirects lead. */
@NullMarked
package dev.galley.format.mkdocs.files;

import org.jspecify.annotations.NullMarked;
