/** Reads the settings that decide how a MkDocs site looks in Galley's theme. */
@NullMarked
package dev.galley.format.mkdocs.theme;

import org.jspecify.annotations.NullMarked;
