/**
 * mdBook's format: contents from {@code SUMMARY.md}, with mdBook's URLs and heading ids. The settings are read by
 * {@code dev.galley.format.booktoml}.
 */
@NullMarked
package dev.galley.format.mdbook;

import org.jspecify.annotations.NullMarked;
