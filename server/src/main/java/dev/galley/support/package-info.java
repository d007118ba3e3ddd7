/** Small tools that know nothing of books: JSON, globs, file names, threads and lazy values. */
@NullMarked
package dev.galley.support;

import org.jspecify.annotations.NullMarked;
