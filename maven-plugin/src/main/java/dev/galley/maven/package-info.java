/**
 * Galley's Maven plugin, which uses only the public API in {@code dev.galley}. Its goals and their parameters are
 * stable. Its classes are not an API.
 */
@NullMarked
package dev.galley.maven;

import org.jspecify.annotations.NullMarked;
