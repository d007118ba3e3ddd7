/** HTTP that knows nothing of books: access, limits, ranges, compression and errors. */
@NullMarked
package dev.galley.serve.http;

import org.jspecify.annotations.NullMarked;
