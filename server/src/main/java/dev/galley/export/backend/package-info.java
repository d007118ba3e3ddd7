/**
 * {@code build --output}: decides what each name stands for, and builds it after the site. An output is a program that
 * follows mdBook's protocol for backends, or one that Galley makes itself.
 */
@NullMarked
package dev.galley.export.backend;

import org.jspecify.annotations.NullMarked;
