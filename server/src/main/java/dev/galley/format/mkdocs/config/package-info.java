/** Reads {@code mkdocs.yml} into values that know their file and line. */
@NullMarked
package dev.galley.format.mkdocs.config;

import org.jspecify.annotations.NullMarked;
