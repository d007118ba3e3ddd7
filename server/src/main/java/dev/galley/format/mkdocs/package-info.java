/** MkDocs's format: settings and contents from {@code mkdocs.yml}, with MkDocs's URLs, heading ids and Markdown. */
@NullMarked
package dev.galley.format.mkdocs;

import org.jspecify.annotations.NullMarked;
